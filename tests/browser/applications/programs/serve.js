// What the programs in this folder share. Each runs beside recipe.js, which holds the settings that the console gave.
import express from "express";

export const app = express();
export const port = Number(process.env.PORT);
export const address = `http://127.0.0.1:${port}`;
export const listen = () => app.listen(port, "127.0.0.1", () => console.log("Listening"));
