grammar Wgraph

// One token of lookahead decides every choice here, so a syntax error is always found at the token that causes it.

// Validation refuses a file that has both graphs and bare statements.
entry File:
    (graphs+=Graph END? | statements+=(Chain | Show | Expect) END)*;

Graph:
    kind=('graph' | 'digraph') name=NAME? '{'
        (statements+=(Chain | Show | Expect) END)*
    '}';

// A vertex alone, an edge, or several edges of one weight.
Chain:
    vertices+=NAME ((arrows+=('--' | '->') vertices+=NAME)+ (':' weight=NUMBER)?)?;

Show:
    'show' question=(Question | CyclesWithin);

Expect:
    'expect' (question=NegativeCycle | question=Question operator=('<=' | '>=' | '<' | '>' | '==') value=NUMBER);

Question:
    {infer ShortestCycle} 'shortest' 'cycle'
    | {infer CycleThrough} 'cycle' 'through' vertex=NAME
    | {infer Path} 'path' from=NAME 'to' to=NAME
    | {infer Eccentricity} 'eccentricity' vertex=NAME
    | {infer Diameter} 'diameter'
    | {infer Radius} 'radius'
    | 'matching' ({infer MatchingOfSize} 'of' size=NUMBER | {infer Matching})
    | {infer SecondMatching} 'second' 'matching'
    | 'max' ({infer MaxMatching} 'matching' | {infer MaxPerfectMatching} 'perfect' 'matching');

CyclesWithin:
    'cycles' '<=' bound=NUMBER;

NegativeCycle:
    {infer NegativeCycle} 'negative' 'cycle';

// lexer.ts applies these in context. Every keyword but graph, digraph, show and expect is also a NAME. A NUMBER is
// read only where one is due, so 007 and 1e3 are names elsewhere. END also stands before } and at the end of the file.
terminal NAME: /[\p{L}\p{Nd}\p{Nl}_][\p{L}\p{M}\p{Nd}\p{Nl}_\u200C\u200D]{0,999}|"(?:[^"\\\r\n]|\\["\\]){0,1000}"/u;
terminal NUMBER: /[+\-−]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+\-−]?\d+)?/;
terminal END: /[;\r\n]/;

hidden terminal SPACE: /[^\S\r\n]+/;
hidden terminal LINE_COMMENT: /(?:\/\/|#)[^\r\n]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
