// An X resource file. A line that fits no rule is kept as a stray, so that the rest of the file still loads.

File
  = lines:Line|.., Newline| { return lines.filter((line) => line !== null); }

Line
  = _ @(Resource / Include / Comment / Stray)?

Resource
  = name:Name Gap ":" Gap value:Piece*
    { return { kind: 'resource', name, offset: offset(), value: value.filter((piece) => piece.text) }; }

// pcb's manual prints crosshairColor with a space in it.
Name
  = $("cross hair" / [A-Za-z0-9_.*?-])+

Include
  = "#" _ "include" [^\r\n]* { return { kind: 'include', offset: offset() }; }

Comment
  = [!#] [^\r\n]* { return null; }

Stray
  = Piece+ { return { kind: 'stray', offset: offset() }; }

Piece
  = text:(Escape / [^\r\n]) { return { text, offset: offset() }; }

Escape
  = Continuation { return ''; }
  / "\\n" { return '\n'; }
  / "\\" digits:$[0-7]|3| { return String.fromCharCode(parseInt(digits, 8)); }
  / "\\" @[\\ \t]

// X wants the backslash last on its line, but nobody can see a space after it.
Continuation
  = "\\" _ (Newline / !.)

Gap
  = ([ \t] / Continuation)*

Newline
  = "\r\n" / "\n" / "\r"

_
  = [ \t]*
