// One line of an Xt translation table. Names are looked up afterwards, so that a slip gets a message of its own.

Binding
  = _ events:Event|1.., _ "," _| _ ":" _ actions:Rest
    { return { events: events.flat(), actions }; }

Event
  = modifiers:Modifiers "<" _ type:Word _ ">" count:Count? _ detail:Detail?
    { return { ...modifiers, type, count, detail }; }
  / '"' @QuotedKey+ '"'

Modifiers
  = marks:(@[!:] _)* names:(@Modifier _)*
    { return { exclusive: marks.includes('!'), exactCase: marks.includes(':'), modifiers: names }; }

Modifier
  = negated:"~"? "@"? name:Word { return { ...name, negated: negated !== null }; }

Count
  = "(" times:$[0-9]+ orMore:"+"? ")"
    { return { times: Number(times), orMore: orMore !== null, offset: offset() }; }

// A colon or comma is a key only where a separator still follows it: `<Key>:: Command()`.
Detail "a key"
  = Word
  / "\\" @Character
  / &([:,] _ [:,]) @Character
  / ![:,] @Character

// In "^x$y", ^ stands for Ctrl and $ for Meta.
QuotedKey
  = mark:[$^]? detail:("\\" @Character / !'"' @Character)
    {
      const word = (text) => ({ text, offset: offset(), negated: false });
      const modifiers = mark ? [word(mark === '^' ? 'Ctrl' : 'Meta')] : [];
      return { exclusive: false, exactCase: true, modifiers, type: word('Key'), count: null, detail };
    }

Word "a name"
  = [A-Za-z0-9_]+ { return { text: text(), offset: offset() }; }

Character
  = [^ \t] { return { text: text(), offset: offset() }; }

Rest
  = .* { return { text: text(), offset: offset() }; }

_ "a space"
  = [ \t]*
