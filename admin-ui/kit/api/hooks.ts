import {
	keepPreviousData,
	QueryClient,
	useQuery,
	type UseQueryResult,
} from '@tanstack/react-query';
import {
	ApiError,
	createClient,
	type ApiShape,
	type InputArgs,
	type Page,
} from './client';

export const queryClient = new QueryClient( {
	defaultOptions: {
		queries: {
			// Offline, a request should fail and say so, not wait in silence.
			networkMode: 'always',
			retry: ( failures, error ) =>
				failures < 1 && error instanceof ApiError && error.status === 0,
		},
	},
} );

interface QueryOptions {
	enabled?: boolean;
	/** Milliseconds between refreshes; they rest while the browser tab is hidden. */
	refetchInterval?: number | false;
}

type QueryArgs< Input > =
	Record< string, never > extends Input
		? [ input?: Input, options?: QueryOptions ]
		: [ input: Input, options?: QueryOptions ];

/** A plugin's routes as React hooks and calls. */
export function createApi< Api extends ApiShape >(
	routes: Parameters< typeof createClient< Api > >[ 0 ]
) {
	const client = createClient< Api >( routes );
	const useFetched = < Result >(
		how: 'call' | 'page',
		name: keyof Api,
		input: unknown,
		options?: QueryOptions
	) =>
		useQuery( {
			queryKey: [ name, input, how ],
			queryFn: () =>
				client[ how ]( name, input as never ) as Promise< Result >,
			placeholderData: keepPreviousData,
			...options,
		} );

	return {
		/** Calls a route once, outside the cache: for a download or a check. */
		call: client.call,

		useRoute: < Name extends keyof Api >(
			name: Name,
			...[ input, options ]: QueryArgs< Api[ Name ][ 'input' ] >
		): UseQueryResult< Api[ Name ][ 'output' ] > =>
			useFetched( 'call', name, input, options ),

		usePage: < Name extends keyof Api >(
			name: Name,
			...[ input, options ]: QueryArgs< Api[ Name ][ 'input' ] >
		): UseQueryResult< Page< Api[ Name ][ 'output' ] > > =>
			useFetched( 'page', name, input, options ),

		/** Calls a route that changes something, then refreshes all that is on screen. */
		async change< Name extends keyof Api >(
			name: Name,
			...input: InputArgs< Api[ Name ][ 'input' ] >
		): Promise< Api[ Name ][ 'output' ] > {
			const result = await client.call( name, ...input );
			// A first fetch that is still under way would be kept, and bring the old state.
			await queryClient.cancelQueries();
			await queryClient.invalidateQueries();

			return result;
		},
	};
}
