import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { formatNumber } from './format';

/** A row of headline figures. */
export function Stats( { children }: { children: ReactNode } ) {
	return <dl className="kit-stats">{ children }</dl>;
}

export function Stat( {
	label,
	value,
	note,
}: {
	label: string;
	/** `null` when there is nothing to measure yet. */
	value: number | string | null;
	note?: ReactNode;
} ) {
	return (
		<div className="kit-card kit-stat">
			<dt>{ label }</dt>
			<dd className="kit-stat__value">
				{ typeof value === 'number'
					? formatNumber( value )
					: ( value ?? '—' ) }
			</dd>
			{ note && <dd className="kit-muted">{ note }</dd> }
		</div>
	);
}

/** Cards side by side, as many as fit. */
export function CardGrid( { children }: { children: ReactNode } ) {
	return <div className="kit-card-grid">{ children }</div>;
}

/** Names with a bar each, in the order given. */
export function Ranking( {
	items,
	format = formatNumber,
}: {
	items: { key: string | number; label: ReactNode; value: number }[];
	format?: ( value: number ) => string;
} ) {
	if ( ! items.length ) {
		return (
			<p className="kit-muted">
				{ __( 'Nothing in this period.', 'plugin-slug' ) }
			</p>
		);
	}
	const most = Math.max( ...items.map( ( { value } ) => value ) ) || 1;

	return (
		<ol className="kit-ranking">
			{ items.map( ( { key, label, value } ) => (
				<li key={ key }>
					<i style={ { width: `${ ( value / most ) * 100 }%` } } />
					<span>{ label }</span>
					<b>{ format( value ) }</b>
				</li>
			) ) }
		</ol>
	);
}
