import { __ } from '@wordpress/i18n';
import { Badge, type Tone } from '#kit';
import type { Finding } from '#omobile';
import './diagnostics.css';

const BADGES: Record< Finding[ 'status' ], [ string, Tone ] > = {
	critical: [ __( 'Problem', 'omobile' ), 'error' ],
	warning: [ __( 'Warning', 'omobile' ), 'warning' ],
	good: [ __( 'Good', 'omobile' ), 'success' ],
};

export function Findings( { findings }: { findings: Finding[] } ) {
	return (
		<ul className="om-findings">
			{ findings.map( ( { id, status, title, detail, remedy } ) => (
				<li key={ id }>
					<div>
						<Badge tone={ BADGES[ status ][ 1 ] }>
							{ BADGES[ status ][ 0 ] }
						</Badge>
					</div>
					<div>
						<strong>{ title }</strong>
						<p className="kit-muted">{ detail }</p>
						{ remedy && <p>{ remedy }</p> }
					</div>
				</li>
			) ) }
		</ul>
	);
}
