package desktop

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// OwnsWindow reports whether the console was made for this program alone, and so will vanish with it. That is how
// a program starts from any file manager or shortcut.
func OwnsWindow() bool {
	var processes [2]uint32
	list := windows.NewLazySystemDLL("kernel32.dll").NewProc("GetConsoleProcessList")
	count, _, _ := list.Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes)))
	return count == 1
}

// Show opens an address in the browser, or a folder in the file manager.
func Show(target string) error {
	name, err := windows.UTF16PtrFromString(target)
	if err != nil {
		return err
	}
	return windows.ShellExecute(0, nil, name, nil, nil, windows.SW_SHOWNORMAL)
}
