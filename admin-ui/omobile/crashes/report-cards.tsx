import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { Badge, Card, formatSeconds, Loaded, Time } from '#kit';
import type { Api, CrashReport } from '#omobile';
import { usePage } from '../api';
import { onPlatform } from './labels';
import { Pager } from './pager';
import { StackTrace } from './stack-trace';

function Facts( { report }: { report: CrashReport } ) {
	const facts = [
		[
			__( 'When', 'omobile' ),
			<Time key="when" value={ report.occurred_at } />,
		],
		[
			__( 'Outcome', 'omobile' ),
			report.fatal
				? __( 'The app crashed', 'omobile' )
				: __( 'Handled', 'omobile' ),
		],
		[ __( 'App', 'omobile' ), report.app_version ],
		[
			__( 'System', 'omobile' ),
			onPlatform( report.platform, report.os_version ),
		],
		[ __( 'Device', 'omobile' ), report.device_model ],
		[ __( 'Install', 'omobile' ), report.install_id ],
	] as const;

	return (
		<dl className="om-crash-facts">
			{ facts
				.filter( ( [ , value ] ) => value )
				.map( ( [ label, value ] ) => (
					<div key={ label }>
						<dt className="kit-muted">{ label }</dt>
						<dd>{ value }</dd>
					</div>
				) ) }
		</dl>
	);
}

function Breadcrumbs( { report }: { report: CrashReport } ) {
	const before = ( time: string ) =>
		formatSeconds(
			Math.max(
				0,
				Date.parse( report.occurred_at ) - Date.parse( time )
			) / 1000
		);

	return (
		<Card
			title={ __( 'Breadcrumbs', 'omobile' ) }
			description={ __(
				'What the app did, and how long before this report. The last is first.',
				'omobile'
			) }
		>
			<ol className="om-breadcrumbs" tabIndex={ 0 }>
				{ [ ...report.breadcrumbs ]
					.reverse()
					.map(
						(
							{ timestamp, category, level, message, data },
							index
						) => (
							<li key={ index }>
								<span className="kit-muted">
									{ timestamp && before( timestamp ) }
								</span>
								<span>
									{ category && (
										<Badge
											tone={
												[ 'error', 'fatal' ].includes(
													level
												)
													? 'error'
													: 'neutral'
											}
										>
											{ category }
										</Badge>
									) }
								</span>
								<span dir="auto">
									{ message }
									{ Object.entries( data ).map(
										( [ name, value ] ) => (
											<code
												key={ name }
											>{ `${ name }: ${ value }` }</code>
										)
									) }
								</span>
							</li>
						)
					) }
			</ol>
		</Card>
	);
}

/** One report at a time, newest first. Once all are pruned, the trace that the group itself keeps. */
export function ReportCards( {
	crash,
}: {
	crash: Api[ 'getCrash' ][ 'output' ];
} ) {
	const [ page, setPage ] = useState( 1 );
	const query = usePage( 'listCrashReports', {
		id: crash.id,
		page,
		per_page: 1,
	} );

	return (
		<Loaded query={ query }>
			{ ( { items: [ report ], pages } ) => (
				<>
					<Card
						title={ __( 'Stack trace', 'omobile' ) }
						actions={
							<Pager
								page={ page }
								pages={ pages }
								onChange={ setPage }
							/>
						}
					>
						{ report && <Facts report={ report } /> }
						<p className="om-crash-message" dir="auto">
							{ ( report ?? crash ).message }
						</p>
						<StackTrace report={ report ?? crash } />
					</Card>
					{ !! report?.breadcrumbs.length && (
						<Breadcrumbs report={ report } />
					) }
				</>
			) }
		</Loaded>
	);
}
