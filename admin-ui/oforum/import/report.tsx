import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { Badge, Card, formatNumber, Time } from '#kit';
import { site } from '../api';
import type { Run } from './use-steps';

const COUNTS = [ 'found', 'imported', 'existing', 'skipped' ] as const;

function Totals( { run }: { run: Run } ) {
	const headings = {
		found: __( 'Found', 'oforum' ),
		imported: run.dry_run
			? __( 'To import', 'oforum' )
			: __( 'Imported', 'oforum' ),
		existing: __( 'Already here', 'oforum' ),
		skipped: __( 'Skipped', 'oforum' ),
	};

	return (
		<table className="of-import-totals">
			<thead>
				<tr>
					<td />
					{ COUNTS.map( ( count ) => (
						<th key={ count } scope="col">
							{ headings[ count ] }
						</th>
					) ) }
				</tr>
			</thead>
			<tbody>
				{ run.totals.map( ( total ) => (
					<tr key={ total.kind }>
						<th scope="row">{ total.label }</th>
						{ COUNTS.map( ( count ) => (
							<td
								key={ count }
								className={ total[ count ] ? '' : 'kit-muted' }
							>
								{ formatNumber( total[ count ] ) }
							</td>
						) ) }
					</tr>
				) ) }
			</tbody>
		</table>
	);
}

function examples( kind: string, ids: number[] ) {
	const list = ids.join( ', ' ) + ( ids.length < 20 ? '' : ', …' );
	if ( kind === 'moderator' || kind === 'ban' ) {
		/* translators: %s: a list of numbers. */
		return sprintf( __( 'User ids: %s', 'oforum' ), list );
	}

	/* translators: %s: a list of numbers. */
	return sprintf( __( 'bbPress ids: %s', 'oforum' ), list );
}

function Notes( props: { run: Run; skipped: boolean; title: string } ) {
	const { run, skipped, title } = props;
	const notes = run.notes.filter( ( note ) => note.skipped === skipped );
	if ( ! notes.length ) {
		return null;
	}

	return (
		<Card title={ title }>
			<ul className="of-import-notes">
				{ notes.map( ( { kind, code, count, message, ids } ) => (
					<li key={ `${ kind } ${ code }` }>
						<b>
							{
								run.totals.find(
									( total ) => total.kind === kind
								)?.label
							}{ ' ' }
							<Badge tone={ skipped ? 'warning' : 'info' }>
								{ formatNumber( count ) }
							</Badge>
						</b>
						<span>
							{ message }
							<small className="kit-muted">
								{ examples( kind, ids ) }
							</small>
						</span>
					</li>
				) ) }
			</ul>
		</Card>
	);
}

export function Report( { run }: { run: Run } ) {
	return (
		<>
			<Card
				title={
					run.dry_run
						? __( 'Dry run: nothing was imported', 'oforum' )
						: __( 'Import finished', 'oforum' )
				}
				description={ <Time value={ run.finished_at } /> }
				actions={
					! run.dry_run && (
						<Button variant="secondary" href={ site.forumUrl }>
							{ __( 'View the forum', 'oforum' ) }
						</Button>
					)
				}
			>
				<Totals run={ run } />
			</Card>
			<Notes
				run={ run }
				skipped={ false }
				title={ __( 'Worth knowing', 'oforum' ) }
			/>
			<Notes
				run={ run }
				skipped
				title={ __( 'What is skipped, and why', 'oforum' ) }
			/>
		</>
	);
}
