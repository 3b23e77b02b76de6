import { useQuery } from '@tanstack/react-query';
import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { Loaded } from '#kit';
import { call } from '../api';
import { Findings } from '../diagnostics/findings';
import { API_URL } from '../parts/api-url';
import { CodeBlock } from '../parts/code-block';
import { testFromBrowser } from './browser-test';

export function ConnectionStep() {
	const query = useQuery( {
		queryKey: [ 'connection-test' ],
		// Once for each visit of the step: leaving it must not wait for another run.
		staleTime: 'static',
		gcTime: 0,
		queryFn: async () =>
			(
				await Promise.all( [
					testFromBrowser(),
					call( 'testConnection' ),
				] )
			).flat(),
	} );

	return (
		<>
			<Loaded query={ query }>
				{ ( findings ) => <Findings findings={ findings } /> }
			</Loaded>
			<p className="om-prose">
				<strong>{ __( 'Not proved:', 'omobile' ) }</strong>{ ' ' }
				{ __(
					'that phones on other networks can reach the site, since no outside service is asked. To be sure, open this address on a phone with Wi-Fi off. It should show a line of JSON.',
					'omobile'
				) }
			</p>
			<CodeBlock
				name={ __( 'Test address', 'omobile' ) }
				code={ `${ API_URL }ping` }
			/>
			<div>
				<Button
					variant="secondary"
					isBusy={ query.isFetching }
					onClick={ () => query.refetch() }
				>
					{ __( 'Test again', 'omobile' ) }
				</Button>
			</div>
		</>
	);
}
