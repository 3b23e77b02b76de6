import type { Api } from '#oforum';
import { request } from '../page/request';

export type Days = Api[ 'getTimeline' ][ 'output' ][ 'days' ];

/** Undefined if that fails. */
export async function fetchDays(
	thread: HTMLElement
): Promise< Days | undefined > {
	const response = await request(
		'GET',
		`threads/${ thread.dataset.ofThread }/timeline`
	);

	return ( await response?.json().catch( () => undefined ) )?.days;
}
