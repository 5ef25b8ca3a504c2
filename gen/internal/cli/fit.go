package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"fitbook/gen/internal/check/report"
	"fitbook/gen/internal/directive"
	"fitbook/gen/internal/directive/fit"
	"fitbook/gen/internal/directive/limits"
	"fitbook/gen/internal/directive/sizes"
	"fitbook/gen/internal/export/picture"
	"fitbook/gen/internal/language/locale"
	"fitbook/gen/internal/read/fields"
	"fitbook/gen/internal/read/source"
	"fitbook/gen/internal/worked"
)

// fitFlags mirrors the keys of the fit directive.
var fitFlags = []struct{ key, usage string }{
	{"method", "centred (the default) or shifted, where the machinist keeps to the safe side"},
	{"alpha_hole", "shift of the holes' centre as a part of their tolerance, -0.5 to 0.5"},
	{"alpha_shaft", "the same for the shafts"},
	{"form", "level of form errors: A, B or C"},
	{"k", "process accuracy, tolerance / σ (default 6)"},
	{"ksum", "relative dispersion of the clearance (default 1)"},
	{"tails", "where the areas end: full (the default), 3sigma or limits"},
	{"js", "exact halves (the default) or rounded, as in GOST 25347-82"},
	{"hole", `the hole's class, deviations or limit sizes, as in "+0,030/0 mm"`},
	{"shaft", `the same for the shaft, as in "±8 µm"`},
}

func fitCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "fit DESIGNATION",
		Short: "Work out one fit, or the limits of one size",
		Example: `  fitbook fit "Ø60 H7/k6"
  fitbook fit 45 H7/k6 --method shifted --tails 3sigma --lang uk
  fitbook fit 60 --hole "+0,030/0 mm" --shaft "±8 µm" --json
  fitbook fit 60 H7/k6 --figures paper --figure-format pdf
  fitbook fit 25 js7
  fitbook fit "Ø74 ±0,05"`,
		Args:              needs(cobra.MinimumNArgs(1), `name a fit, as in: fitbook fit "60 H7/k6"`),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	flags := command.Flags()
	flags.SortFlags = false
	// Both --alpha_hole, as the key is spelt, and --alpha-hole, as flags usually are.
	flags.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.ReplaceAll(name, "_", "-"))
	})
	for _, flag := range fitFlags {
		flags.String(flag.key, "", flag.usage)
	}
	lang := addChoice(command, "lang", "the language of the solution", locale.Languages...)
	asJSON := flags.Bool("json", false, `print the values as JSON, in the form of "check --json"`)
	figures := flags.String("figures", "", "save the figures in the folder `DIR`")
	format := addChoice(command, "figure-format", "the format of the saved figures", "png", "pdf", "svg")

	command.RunE = func(command *cobra.Command, args []string) error {
		if *figures == "" && (flags.Changed("figures") || flags.Changed("figure-format")) {
			return errors.New("name a folder for the figures with --figures")
		}
		var pairs [][2]string
		for _, flag := range fitFlags {
			if flags.Changed(flag.key) {
				pairs = append(pairs, [2]string{flag.key, flags.Lookup(flag.key).Value.String()})
			}
		}
		var log source.Log
		body := fields.NewMapping(source.Pos{}, &log, pairs...)
		d := directive.Directive{Kind: fit.Kind.Name, Subject: strings.Join(args, " "), Body: body}
		if sizes.IsOne(d.Subject) && !flags.Changed("hole") && !flags.Changed("shaft") {
			d.Kind = limits.Kind.Name
		}
		language := locale.New(lang.value, nil)
		example := directive.Evaluate(d, directive.Scope{Locale: language, Find: findNothing}, &log)

		for _, p := range log.Problems() {
			if p.Warning {
				p.Message = "warning: " + p.Message
			}
			fmt.Fprintln(command.ErrOrStderr(), "fitbook:", p.Message)
		}
		var err error
		if *asJSON {
			err = report.ExampleJSON(command.OutOrStdout(), example, log.Problems())
		} else if log.Errors() == 0 {
			err = report.Solution(command.OutOrStdout(), example, language)
		}
		if err == nil && log.Errors() > 0 {
			err = errProblems
		}
		if err == nil && *figures != "" {
			folder := figureFolder{dir: *figures, format: picture.Format(format.value), listing: command.OutOrStdout()}
			if *asJSON {
				folder.listing = command.ErrOrStderr()
			}
			name := fileStem(d.Subject, flags.Lookup("hole").Value.String(), flags.Lookup("shaft").Value.String())
			err = folder.save(name, example, language)
		}
		return failed(err)
	}
	return command
}

func findNothing(string) (*worked.Example, error) {
	return nil, errors.New("the values of other directives exist only in a lesson")
}
