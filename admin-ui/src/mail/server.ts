import { api, ok } from "../api/client";
import { useLoad } from "../ui/load";

/** The broker really connects, so the answer can be slow. No page waits for it. */
export const useMailServer = () => useLoad(() => ok(api.GET("/v1/mail-server")), []);
