// A site's server on the generated Go client. visitor.py describes what it reads and prints.
package main

import (
	"bufio"
	"context"
	"crypto/tls"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"os"
	"strings"

	sites "github.com/GIT_USER_ID/GIT_REPO_ID"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func decode[T any](body string) (request T) {
	err := json.Unmarshal([]byte(body), &request)
	return must(request, err)
}

func connect() *sites.APIClient {
	folder := os.Getenv("SITE_FOLDER")
	roots := x509.NewCertPool()
	roots.AppendCertsFromPEM(must(os.ReadFile(folder + "/ca.pem")))
	certificate := must(tls.LoadX509KeyPair(folder+"/site.pem", folder+"/site.key"))
	configuration := sites.NewConfiguration()
	configuration.Servers = sites.ServerConfigurations{{URL: os.Getenv("SITES_URL")}}
	configuration.HTTPClient = &http.Client{Transport: &http.Transport{
		TLSClientConfig: &tls.Config{RootCAs: roots, Certificates: []tls.Certificate{certificate}},
	}}
	return sites.NewAPIClient(configuration)
}

func call(client *sites.APIClient, operation, body string) (any, *http.Response, error) {
	ctx := context.Background()
	switch operation {
	case "get_descriptor":
		return client.SiteAPI.GetDescriptor(ctx).Execute()
	case "enrol":
		return client.KeyringAPI.Enrol(ctx).EnrolmentRequest(decode[sites.EnrolmentRequest](body)).Execute()
	case "create_challenge":
		return client.KeyringAPI.CreateChallenge(ctx).Execute()
	case "log_in":
		return client.KeyringAPI.LogIn(ctx).LoginRequest(decode[sites.LoginRequest](body)).Execute()
	case "verify_session":
		return client.SessionsAPI.VerifySession(ctx).SessionQuery(decode[sites.SessionQuery](body)).Execute()
	case "revoke_session":
		response, err := client.SessionsAPI.RevokeSession(ctx).SessionQuery(decode[sites.SessionQuery](body)).Execute()
		return nil, response, err
	}
	panic("there is no operation named " + operation)
}

func main() {
	client := connect()
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		operation, body, _ := strings.Cut(lines.Text(), " ")
		reply, _, err := call(client, operation, body)
		var refusal *sites.GenericOpenAPIError
		if errors.As(err, &refusal) && refusal.Model() != nil {
			fmt.Println("refused", string(must(json.Marshal(refusal.Model().(sites.Problem)))))
		} else {
			fmt.Println("ok", string(must(json.Marshal(must(reply, err)))))
		}
	}
}
