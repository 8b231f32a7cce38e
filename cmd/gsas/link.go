package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gsas-playground/gsas/core/format"
)

// longLink is the length past which chat and mail programs start to cut links.
const longLink = 8000

// longestOpened is the longest address that Firefox opens. Chromium takes twice as much.
const longestOpened = 1 << 20

func newLinkCommand() *cobra.Command {
	var base *baseURL
	var embed bool
	cmd := &cobra.Command{
		Use:   "link FILE",
		Short: "Print a link that opens a game in the playground",
		Long: `Print a link that opens a game in the playground. The game is in the part after
the #, which browsers send to no server. Any command takes a link as its FILE.`,
		Example: "  gsas link game.json --base https://example.org/gsas/",
		Args:    wantArgs("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := readInput(cmd, args[0])
			if err != nil {
				return err
			}
			link := in.AsLink()
			if cmd.Flags().Changed("embed") {
				link.Embed = embed
			}
			address, err := base.address(link)
			if err != nil {
				return err
			}
			printWarnings(cmd, warningsOfLength(len(address)))
			_, err = fmt.Fprintln(cmd.OutOrStdout(), address)
			return err
		},
	}
	base = addBaseFlag(cmd)
	cmd.Flags().BoolVar(&embed, "embed", false, "open with the panels hidden, for an iframe")
	addKeepTrialsFlag(cmd)
	addInputFlags(cmd)
	return cmd
}

func warningsOfLength(length int) []string {
	const warning = "the link has %d characters, and some %s past %d; %s"
	switch {
	case length > longestOpened:
		return []string{fmt.Sprintf(warning, length, "browsers open none", longestOpened, "send the file")}
	case length > longLink:
		return []string{fmt.Sprintf(warning, length, "programs cut those", longLink, "the file is safer to send")}
	}
	return nil
}

// A baseURL is a flag that takes the playground's address.
type baseURL string

func addBaseFlag(cmd *cobra.Command) *baseURL {
	base := baseURL(format.LocalBase)
	cmd.Flags().Var(&base, "base", "the `URL` of the playground, for the link")
	return &base
}

func (b *baseURL) String() string { return string(*b) }
func (b *baseURL) Type() string   { return "string" }

func (b *baseURL) Set(text string) error {
	base, err := format.LinkBase(text)
	*b = baseURL(base)
	return err
}

func (b *baseURL) address(link format.Link) (string, error) {
	fragment, err := format.EncodeLink(link)
	return string(*b) + "#" + fragment, err
}
