import { createApi } from '#kit';
import { routes, type Api } from '#oforum';

export const { call, change, usePage, useRoute } = createApi< Api >( routes );
