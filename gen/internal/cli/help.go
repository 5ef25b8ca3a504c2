package cli

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"fitbook/gen/internal/language/message"
)

// translatedHelp lays out a command's help as cobra does. Cobra's own has its headings built in, and aligns
// the flags by bytes, which Cyrillic would upset.
type translatedHelp struct {
	*message.Translator
	out *tabwriter.Writer
}

func writeHelp(to io.Writer, command *cobra.Command, t *message.Translator) {
	h := translatedHelp{t, tabwriter.NewWriter(to, 0, 0, 3, ' ', 0)}
	about := h.Translate(cmp.Or(command.Long, command.Short))
	if about == command.Long { // cobra's essays on shells have no translation
		about = h.Translate(command.Short)
	}
	fmt.Fprintln(h.out, about)

	h.say("\nUsage:\n")
	if command.Runnable() {
		line := strings.TrimSuffix(command.CommandPath(), command.Name()) + h.Translate(command.Use)
		if !command.DisableFlagsInUseLine {
			line += h.Translate(" [flags]")
		}
		fmt.Fprintf(h.out, "  %s\n", line)
	}
	if command.HasAvailableSubCommands() {
		fmt.Fprintf(h.out, "  %s %s\n", command.CommandPath(), h.Translate("[command]"))
	}
	h.say("\nExamples:\n")
	fmt.Fprintln(h.out, h.Translate(command.Example))
	if command.HasAvailableSubCommands() {
		h.say("\nAvailable Commands:\n")
	}
	for _, sub := range command.Commands() {
		if sub.IsAvailableCommand() || sub.Name() == "help" {
			fmt.Fprintf(h.out, "  %s\t%s\n", sub.Name(), h.Translate(sub.Short))
		}
	}
	h.say("\nFlags:\n")
	command.Flags().VisitAll(h.flag)
	if command.HasAvailableSubCommands() {
		h.say(fmt.Sprintf("\nUse \"%s [command] --help\" for more information about a command.\n",
			command.CommandPath()))
	}
	_ = h.out.Flush() // as in cobra, help that cannot be written is no error
}

func (h translatedHelp) say(english string) { fmt.Fprint(h.out, h.Translate(english)) }

func (h translatedHelp) flag(original *pflag.Flag) {
	if original.Hidden {
		return
	}
	flag := *original
	flag.Usage = h.Translate(flag.Usage)
	value, usage := pflag.UnquoteUsage(&flag)
	short := "    "
	if flag.Shorthand != "" {
		short = "-" + flag.Shorthand + ", "
	}
	if flag.DefValue != "" && flag.DefValue != "false" {
		usage += h.Translate(fmt.Sprintf(" (default %s)", flag.DefValue))
	}
	fmt.Fprintf(h.out, "  %s--%s %s\t%s\n", short, flag.Name, h.Translate(value), usage)
}
