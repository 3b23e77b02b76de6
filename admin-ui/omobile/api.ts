import { createApi } from '#kit';
import { routes, type Api } from '#omobile';

export const { call, change, usePage, useRoute } = createApi< Api >( routes );
