// A site's server on the generated Java client. visitor.py describes what it reads and prints.

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.FileInputStream;
import java.net.http.HttpClient;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.Scanner;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.KeyringApi;
import org.openapitools.client.api.SessionsApi;
import org.openapitools.client.api.SiteApi;
import org.openapitools.client.model.EnrolmentRequest;
import org.openapitools.client.model.LoginRequest;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.SessionQuery;

class Relay {
    static final ApiClient client = new ApiClient();
    static final ObjectMapper json = client.getObjectMapper();

    static SSLContext tls(String folder) throws Exception {
        var password = "scratch".toCharArray();
        var keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(KeyStore.getInstance(new File(folder, "site.p12"), password), password);
        var roots = KeyStore.getInstance("PKCS12");
        roots.load(null, null);
        try (var ca = new FileInputStream(new File(folder, "ca.pem"))) {
            roots.setCertificateEntry("ca", CertificateFactory.getInstance("X.509").generateCertificate(ca));
        }
        var trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(roots);
        var context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    static Object call(String operation, String body) throws Exception {
        var keyring = new KeyringApi(client);
        var sessions = new SessionsApi(client);
        return switch (operation) {
            case "get_descriptor" -> new SiteApi(client).getDescriptor();
            case "enrol" -> keyring.enrol(json.readValue(body, EnrolmentRequest.class));
            case "create_challenge" -> keyring.createChallenge();
            case "log_in" -> keyring.logIn(json.readValue(body, LoginRequest.class));
            case "verify_session" -> sessions.verifySession(json.readValue(body, SessionQuery.class));
            case "revoke_session" -> {
                sessions.revokeSession(json.readValue(body, SessionQuery.class));
                yield null;
            }
            default -> throw new IllegalArgumentException("there is no operation named " + operation);
        };
    }

    public static void main(String[] arguments) throws Exception {
        client.updateBaseUri(System.getenv("SITES_URL"));
        client.setHttpClientBuilder(HttpClient.newBuilder().sslContext(tls(System.getenv("SITE_FOLDER"))));
        for (var lines = new Scanner(System.in); lines.hasNextLine(); ) {
            var words = lines.nextLine().split(" ", 2);
            try {
                System.out.println("ok " + json.writeValueAsString(call(words[0], words[1])));
            } catch (ApiException error) {
                if (error.getResponseBody() == null) throw error;
                var problem = json.readValue(error.getResponseBody(), Problem.class);
                System.out.println("refused " + json.writeValueAsString(problem));
            }
        }
    }
}
