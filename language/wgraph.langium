grammar Wgraph

// The only list of the keywords and the questions: scripts/derive-syntax.mjs turns it into the tables behind the
// scanner, completion, colours and error messages. Comments with two stars are what completion shows.

// No statement spans lines, so any run of lines can be parsed alone. sections.ts pairs the braces afterwards.
entry Lines:
    (statements+=(Chain | Show | Expect | Header | Brace) END)*;

Header:
    kind=('graph' | 'digraph') name=NAME? opens?='{'?
    | kind=('plan' | 'rates') name=NAME? opens?='{';

Brace:
    sign=('{' | '}');

// A vertex alone, an edge, or several edges of one weight. Validation says which forms suit which kind of section.
Chain:
    (fromSide=(/** counts from a task's start @plan */ 'start' | /** counts from a task's end @plan */ 'end') 'of')?
    vertices+=NAME
    (
        arrows+=(/** an edge */ '--' | /** an edge */ '->' | /** an edge each way */ '<->')
        (toSides+=(/** bounds a task's start @plan */ 'start' | /** bounds a task's end @plan */ 'end') 'of')?
        vertices+=NAME
    )*
    (':' (
        amount=NUMBER ('/' divisor=NUMBER | unit=(UNIT | '%'))? (isRange?='..' (most=NUMBER mostUnit=UNIT?)?)?
        | isRange?='..' most=NUMBER mostUnit=UNIT?
    ))?;

Show:
    /** displays an answer */ 'show' question=(Question | Listing) WhatIf?;

Expect:
    /** asserts an answer */ 'expect' (
        question=Question
        operator=(/** at most */ '<=' | /** at least */ '>=' | /** exactly */ '==' | /** below */ '<' | /** above */ '>')
        value=NUMBER unit=(UNIT | '%')?
        | question=Presence
    ) WhatIf?;

// A question is one line. Its operands are named vertex, from, to, bound or size, and its comment may have these tags:
//   @graph @digraph @plan @rates   Where it is offered; without any, in graphs and digraphs. Text after one is its meaning there.
//   @like Type                     Its counterpart in another kind of section
//   @alias words, words            What people also call it. readings/question-words.ts knows more words for min, max and path.
//   @size least most               The bounds of its size
Question:
      /** the lightest simple path @graph @digraph @rates the conversion that yields most @alias min path, best path, distance, min distance, weight, min weight, length, min length, rate, best rate, max rate */ {infer Path} 'path' from=NAME 'to' to=NAME
    | /** the lightest simple cycle @alias cycle, girth */ {infer ShortestCycle} 'shortest' 'cycle'
    | /** the lightest simple cycle that contains V @alias min cycle through, cycle, min cycle */ {infer CycleThrough} 'cycle' 'through' vertex=NAME
    | /** the largest distance @alias max distance */ {infer Diameter} 'diameter'
    | /** the smallest eccentricity @alias center */ {infer Radius} 'radius'
    | /** the largest distance from V @alias max distance */ {infer Eccentricity} 'eccentricity' vertex=NAME
    | /** the next lightest simple path @alias second min path, second best path */ {infer SecondPath} 'second' 'path' from=NAME 'to' to=NAME
    | /** the heaviest simple path of all @alias critical path */ {infer LongestPath} 'longest' 'path'
    | /** the heaviest simple path @alias critical path */ {infer LongestPathBetween} 'longest' 'path' from=NAME 'to' to=NAME
    | /** how many parts are connected within themselves @alias connected components, strongly connected components, scc */ {infer Components} 'components'
    | /** as many pairs as possible, at the least weight @graph @alias min pairing, best pairing, assignment, min assignment, best assignment, max matching, max cardinality matching */ {infer Pairing} 'pairing'
    | /** as many pairs as possible, at the greatest weight @graph @alias best pairing, max assignment, best assignment */ {infer MaxPairing} 'max' 'pairing'
    | /** the lightest perfect matching @graph @alias min matching, perfect matching, min perfect matching, best matching */ {infer Matching} 'matching'
    | /** the lightest matching of K edges @graph @alias min matching */ {infer MatchingOfSize} 'matching' 'of' size=NUMBER
    | /** the next lightest perfect matching @graph @alias second min matching, second best matching */ {infer SecondMatching} 'second' 'matching'
    | /** the heaviest matching of any size @graph @alias max weight matching, best matching */ {infer MaxMatching} 'max' 'matching'
    | /** the heaviest perfect matching @graph */ {infer MaxPerfectMatching} 'max' 'perfect' 'matching'
    | /** the earliest time at which all tasks have ended @plan @like LongestPath @alias critical path, max path, makespan, length, end, earliest finish, end date, finish date */ {infer Finish} 'finish'
    | /** the earliest start of T @plan @alias earliest start, start */ {infer Earliest} 'earliest' vertex=NAME
    | /** the latest start of T that does not delay the finish @plan @alias latest start */ {infer Latest} 'latest' vertex=NAME
    | /** how long T may slip @plan */ {infer Slack} 'slack' vertex=NAME
    | /** the cycle that yields most per trade @rates @like ShortestCycle @alias arbitrage, best arbitrage, max cycle */ {infer BestCycle} 'best' 'cycle'
    | /** the cycle of at most K trades that yields most @rates @size 1 5 @alias cycle, arbitrage, best arbitrage */ {infer BestCycleOfSize} 'best' 'cycle' 'of' size=NUMBER
    ;

// Answered by a list of vertices, so there is nothing to compare.
Listing:
      /** the vertices on cycles of weight at most N */ {infer CyclesWithin} 'cycles' '<=' bound=NUMBER unit=UNIT?
    ;

// Reported unasked, as errors. To expect one allows it.
Presence:
      /** there is one, and that is no error */ {infer NegativeCycle} 'negative' 'cycle'
    | /** the links cannot all hold, and that is no error @plan @like NegativeCycle */ {infer Conflict} 'conflict'
    | /** there is one, and that is no error @rates @like NegativeCycle @alias arbitrage */ {infer GainingCycle} 'gaining' 'cycle'
    ;

fragment WhatIf:
    /** leaves out vertices and edges @graph @digraph */ 'without' removals+=Removal (',' removals+=Removal)* Failure?
    | Failure;

fragment Failure:
    /** the worst over all single failures @graph @digraph */ 'after' 'any' failing=('edge' | 'vertex') 'fails';

Removal:
    from=NAME (arrow=(/** an edge */ '--' | /** an edge */ '->' | /** an edge each way */ '<->') to=NAME)?;

// scanner.ts applies these in context. Every keyword but graph, digraph, show and expect is also a NAME. A NUMBER or a
// UNIT is read only where one is due, so 007 and 1e3 are names elsewhere. END also stands after { and around }.
terminal NAME: /[\p{L}\p{Nd}\p{Nl}_](?:[\p{L}\p{M}\p{Nd}\p{Nl}_\u200C\u200D]|[.\-](?=[\p{L}\p{Nd}\p{Nl}_])){0,999}|"(?:[^"\\\r\n]|\\["\\]){0,1000}"/u;
terminal NUMBER: /[+\-−]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+\-−]?\d+)?/;
terminal UNIT: /\p{L}[\p{L}\p{M}]{0,99}/u;
terminal END: /[;\r\n]/;

hidden terminal SPACE: /[^\S\r\n]+/;
hidden terminal LINE_COMMENT: /(?:\/\/|#)[^\r\n]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
