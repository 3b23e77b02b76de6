import { __ } from '@wordpress/i18n';
import { call } from '../api';
import { useLookup } from '../composer/use-lookup';

const find = ( q: string ) =>
	call( 'listTags', { q: q.slice( 0, 100 ), limit: 8 } );

export function TagsField( {
	value,
	onChange,
}: {
	value: string;
	onChange: ( value: string ) => void;
} ) {
	const [ , done = '', typing = '' ] =
		/^(.*,\s*)?([^,]*)$/s.exec( value ) ?? [];

	return (
		<>
			<input
				className="of-input"
				type="text"
				dir="auto"
				list="of-tag-names"
				autoComplete="off"
				aria-label={ __( 'Tags', 'oforum' ) }
				placeholder={ __(
					'Tags, with commas between them (optional)',
					'oforum'
				) }
				value={ value }
				onChange={ ( { target } ) => onChange( target.value ) }
			/>
			<datalist id="of-tag-names">
				{ useLookup( typing, find ).map( ( { slug, name } ) => (
					<option key={ slug } value={ done + name } />
				) ) }
			</datalist>
		</>
	);
}
