package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"os/signal"
	"runtime"
	"syscall"
	"time"

	"github.com/spf13/cobra"
)

// page holds the playground's files in a binary built with the "site" tag.
var page fs.FS

var errNoPage = errors.New(`this gsas was built with Go alone, so it has no page to serve.
In a clone of the repository, "make run" serves the playground and "make install" installs a gsas that has it; so do the release archives`)

func newServeCommand() *cobra.Command {
	var addr string
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the playground and print its address",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM)
			defer stop()
			return serve(ctx, page, addr, cmd.OutOrStdout())
		},
	}
	cmd.Flags().StringVar(&addr, "addr", "127.0.0.1:8080", "`HOST:PORT` to listen on; port 0 takes a free one")
	return cmd
}

// serve returns once ctx is done.
func serve(ctx context.Context, files fs.FS, addr string, out io.Writer) error {
	if _, _, err := net.SplitHostPort(addr); err != nil {
		return usageError(fmt.Errorf("--addr takes a host and a port, such as 127.0.0.1:8080, not %q", addr))
	}
	if files == nil {
		return errNoPage
	}
	site, err := newSite(files)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", addr)
	if isTaken(err) {
		return fmt.Errorf("another program is using %s; stop it, or choose another port with --addr (127.0.0.1:0 takes a free one)", addr)
	} else if err != nil {
		return fmt.Errorf("cannot serve at %s: %w", addr, err)
	}
	fmt.Fprintf(out, "The playground is at http://%s/\nCtrl-C stops it.\n", visitable(listener.Addr().(*net.TCPAddr)))
	server := &http.Server{Handler: site, ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func isTaken(err error) bool {
	const winsockAddressInUse = syscall.Errno(10048)
	return errors.Is(err, syscall.EADDRINUSE) || runtime.GOOS == "windows" && errors.Is(err, winsockAddressInUse)
}

// visitable names loopback in place of "every interface", which a browser cannot open.
func visitable(addr *net.TCPAddr) *net.TCPAddr {
	if addr.IP.IsUnspecified() {
		return &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: addr.Port}
	}
	return addr
}
