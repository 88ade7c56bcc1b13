// One line of the action language: `Name(a, "b c") Name()`, or `Name a b; Name` without brackets.

{{
  const spanned = (text, { start, end }) => ({ text, column: start.offset + 1, length: end.offset - start.offset });
}}

// The colon that opens the command line may be written too.
Line
  = (_ ":")? Gap calls:(@Call Gap)* Comment? { return calls; }

Gap
  = (Space / ";")*

Comment "a comment"
  = "#" .*

Call
  = name:Name args:(Bracketed / Bare) { return { name, args, end: location().end.offset + 1 }; }

Name "an action"
  = [A-Za-z_] [A-Za-z0-9_]* "!"? { return spanned(text(), location()); }

Bracketed
  = _ "(" _ ")" { return []; }
  / _ "(" args:(_ @Argument _)|1.., ","| ")" { return args; }

Bare
  = !(_ "(") args:(Space+ @Word)* &(_ (";" / "#" / !.)) { return args; }

Argument
  = words:(Quoted / Plain) { return spanned(words, location()); }

// Brackets that balance need no quotes, as in `SCK(PB5)`.
Plain
  = !'"' parts:(_ (Escaped / Inner / [^,() \t]))* { return parts.flat().join(""); }

Inner
  = $("(" [^()]* ")")

Word
  = !"#" words:(Quoted / Unquoted) { return spanned(words, location()); }

Unquoted
  = !'"' letters:(Escaped / [^; \t])+ { return letters.join(""); }

Quoted
  = '"' letters:(Escaped / [^"])* '"' { return letters.join(""); }
  / "'" @$[^']* "'"

Escaped
  = "\\" @.

_
  = spaces:$Space* { return spaces; }

Space "a space"
  = [ \t]
