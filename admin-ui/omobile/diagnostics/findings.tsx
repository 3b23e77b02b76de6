import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '#kit';
import type { Finding } from '#omobile';
import './diagnostics.css';

const BADGES: Record< Finding[ 'status' ], [ string, Tone ] > = {
	critical: [ __( 'Problem', 'omobile' ), 'error' ],
	warning: [ __( 'Warning', 'omobile' ), 'warning' ],
	good: [ __( 'Good', 'omobile' ), 'success' ],
};

interface Props {
	findings: Finding[];
	/** A button that carries out a finding's remedy, by the finding's id. */
	buttons?: Record< string, ReactNode >;
}

export function Findings( { findings, buttons }: Props ) {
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
						{ buttons?.[ id ] && (
							<div className="om-finding-button">
								{ buttons[ id ] }
							</div>
						) }
					</div>
				</li>
			) ) }
		</ul>
	);
}
