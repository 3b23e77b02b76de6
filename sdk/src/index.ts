export type { Auth } from './auth.js';
export { createClient, type Client } from './client.js';
export type { ConfigReader, Widened } from './config.js';
export { OMobileError } from './error.js';
export type { Api } from './generated/omobile.js';
export type { Page, RestReply, RestRequest } from './rest.js';
export { memoryStorage, type KeyValueStorage } from './storage.js';
export type { AppInfo, ClientOptions, Config, Device, User } from './types.js';
