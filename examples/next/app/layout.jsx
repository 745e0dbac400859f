export const metadata = { title: "Shop" };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        {children}
        <script async src="/halfkey/login.js"></script>
      </body>
    </html>
  );
}
