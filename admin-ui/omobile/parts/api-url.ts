import { boot } from '#kit';

/** Where an app finds this site's API. With plain permalinks it ends in a query. */
export const API_URL = `${ boot.restUrl }omobile/v1/`;
