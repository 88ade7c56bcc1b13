// The parts of the File System Access API that only Chromium has, and that TypeScript's library leaves out.

interface FilePickerOptions {
  suggestedName?: string;
  types?: { accept: Record<string, string[]> }[];
}

interface Window {
  showOpenFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: FilePickerOptions): Promise<FileSystemFileHandle>;
  showDirectoryPicker?(options: { mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
}

interface FileSystemHandle {
  requestPermission?(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>;
}

interface FileSystemDirectoryHandle {
  values(): AsyncIterable<FileSystemHandle>;
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}
