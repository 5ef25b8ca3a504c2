//go:build js && wasm

// Command engine runs live/engine in a browser's worker: the function fitbookAnswer takes a request and
// returns its response, both as JSON.
package main

import (
	"runtime/debug"
	"syscall/js"

	"fitbook/gen/internal/live/engine"
	"fitbook/gen/internal/render/figure"
)

func main() {
	debug.SetGCPercent(400) // the heap is small, and a collection stops the only thread
	advances := js.Global().Get("fitbookAdvances")
	figure.UseAdvances([2]string{advances.Index(0).String(), advances.Index(1).String()})
	var engine engine.Engine
	js.Global().Set("fitbookAnswer", js.FuncOf(func(_ js.Value, args []js.Value) any {
		return string(engine.Answer([]byte(args[0].String())))
	}))
	select {}
}
