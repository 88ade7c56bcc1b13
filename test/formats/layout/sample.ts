/** A small layout with one of everything, as pcb 4 writes it, and a few comments. */
export const SAMPLE = `# release: pcb 4.2.2
FileVersion[20170218]

PCB["Sample" 50.0000mm 40.0000mm]

Grid[25.00mil 0.0000 0.0000 1]
PolyArea[3100.006200]
Thermal[0.500000]
DRC[6.00mil 6.00mil 6.00mil 5.00mil 12.00mil 7.00mil]
Flags("nameonpcb,clearnew")
Groups("1,c:2:3,s")
Styles["Signal,10.00mil,36.00mil,20.00mil,10.00mil:Power,1.0000mm,60.00mil,35.00mil,10.00mil:Fat,40.00mil,60.00mil,35.00mil,10.00mil:Skinny,6.00mil,24.02mil,11.81mil,6.00mil"]

Symbol['!' 12.00mil]
(
	SymbolLine[0.0000 10.00mil 0.0000 35.00mil 8.00mil]
)
Attribute("author" "Zoë")
Via[10.0000mm 10.0000mm 36.00mil 20.00mil 0.0000 20.00mil "" "thermal(0S,1-2)"]
Via[12.0000mm 10.0000mm 36.00mil 20.00mil 0.0000 20.00mil 0 1 "" "selected"] # buried

Element["" "0805" "R1" "10µ" 20.0000mm 20.0000mm 0.0000 -2.0000mm 0 100 ""]
(
	Attribute("device" "RESISTOR")
	# the pads are hand-made
	Pad[-1.0000mm 0.0000 -1.0000mm 0.2000mm 1.0000mm 20.00mil 1.2000mm "a" "1" "square"]
	Pin[1.0000mm 0.0000 60.00mil 30.00mil 66.00mil 28.00mil "b" "2" "future(1,2)"]
	ElementLine [-2.0000mm 1.0000mm 2.0000mm 1.0000mm 8.00mil]
	ElementArc [0.0000 0.0000 1.0000mm 1.0000mm 0.000000 90.000000 8.00mil]

	)
Rat[19.0000mm 20.0000mm 0 21.0000mm 20.0000mm 2  ""]
Layer(1 "top" "copper")
(
	Line[10.0000mm 10.0000mm 19.0000mm 20.0000mm 10.00mil 20.00mil "clearline"]
	Arc[30.0000mm 30.0000mm 2.0000mm 2.0000mm 10.00mil 20.00mil 0.000000 -90.000000 "clearline"]
)
Layer(2 "inner" "copper")
(
	Attribute("PCB::skip-drc" "1")
)
Layer(3 "bottom" "copper")
(
	Polygon("clearpoly")
	(
		[1.0000mm 1.0000mm] [49.0000mm 1.0000mm] [49.0000mm 39.0000mm] 
		Hole (
			[40.0000mm 5.0000mm] [45.0000mm 5.0000mm] [45.0000mm 10.0000mm] 
		)
	)
)
Layer(4 "bottom silk" "silk")
(
)
Layer(5 "top silk" "silk")
(
	Text[5.0000mm 35.0000mm 1 120 "say \\"hi\\"" "clearline"]
)
NetList()
(
	Net("A" "(unknown)")
	(
		Connect("R1-1")
		Connect("R1-2")
	)
)
`;

/** The same kinds of thing in the syntax of pcb 1.7 and before. */
export const OLD_SAMPLE = `PCB("Old" 2000 1000)
Grid(10 0 0 1)
Cursor(5 5 2)
Flags(0x00000850)
Groups("1,s:2,c:")
Styles("Signal,10,40,20:Power,25,60,35:Fat,40,60,35:Skinny,8,36,20")
Via(100 100 40 30 20 "" 0x00010002)
Element(0x00 "DIP" "U1" "7400" 500 400 0 100 0x00)
(
	# pin one is square
	Pin(500 500 60 28 "1" 0x101)
	Pad(600 500 620 500 20 "2" 0x100)
	ElementLine(450 450 650 450 10)
	Mark(500 500)
)
Layer(1 "solder")
(
	Line(100 100 500 500 10 30 0x20)
	Text(100 800 0 100 "on the silk" 0x400)
)
Layer(2 "component")
(
	Polygon(0x10)
	(
		(0 0) (900 0) (900 900)
	)
)
`;
