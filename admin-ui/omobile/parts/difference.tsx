import { __ } from '@wordpress/i18n';

const NOT_SHOWN = [ 'updated_at', 'is_demo' ];

/** The fields in which two versions of an object differ. Either may be null. */
export function Difference( {
	before,
	after,
}: {
	before: unknown;
	after: unknown;
} ) {
	const sides = [ before, after ].map( ( side ) => ( {
		...( side as Record< string, unknown > ),
	} ) );
	const rows = Object.keys( { ...sides[ 0 ], ...sides[ 1 ] } )
		.map( ( name ) => ( {
			name,
			values: sides.map( ( side ) => JSON.stringify( side[ name ] ) ),
		} ) )
		.filter(
			( { name, values } ) =>
				values[ 0 ] !== values[ 1 ] && ! NOT_SHOWN.includes( name )
		);

	return rows.length ? (
		<table className="om-facts">
			<thead>
				<tr>
					<th>{ __( 'Field', 'omobile' ) }</th>
					<th>{ __( 'Before', 'omobile' ) }</th>
					<th>{ __( 'After', 'omobile' ) }</th>
				</tr>
			</thead>
			<tbody>
				{ rows.map( ( { name, values } ) => (
					<tr key={ name }>
						<td>{ name }</td>
						{ values.map( ( value, side ) => (
							<td key={ side }>
								{ value ? (
									<code dir="ltr">{ value }</code>
								) : (
									'—'
								) }
							</td>
						) ) }
					</tr>
				) ) }
			</tbody>
		</table>
	) : (
		<p className="kit-muted">
			{ __( 'No values were changed.', 'omobile' ) }
		</p>
	);
}
