/** pcb's actions that Annular lacks. Naming them tells a user that the action is not mistyped. */
const UNSUPPORTED = `
  ApplyVendor AutoPlaceSelected AutoRoute Benchmark Busy DisableVendor djopt DRCReview DumpFlags DumpLibrary
  EnableVendor Escape FontEdit FontSave GetXY GlobalPuller ImportTinyCAD LayerGroupsChanged LayersChanged
  LibraryChanged ListRotations LoadVendorFrom LogShowOnAppend NetlistChanged NetlistPresent NetlistShow OptAutoOnly
  PCBChanged PointCursor PrintCalibrate pscalib Puller Relocate RenumberBlock RenumberBuffer Return
  RouteStylesChanged SaveSettings SmartDisperse Teardrops ToggleVendor Toporouter UnloadVendor ExecCommand
`;

export const UNSUPPORTED_NAMES: readonly string[] = UNSUPPORTED.trim().split(/\s+/);

export const REFUSED: ReadonlyMap<string, string> = new Map(
  UNSUPPORTED_NAMES.map((name) => [name.toLowerCase(), `${name} is an action of pcb's that is not supported`]),
);
