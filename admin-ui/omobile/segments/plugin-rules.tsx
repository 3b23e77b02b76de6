/** The rules that other plugins offer. */
import { CheckboxControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { SegmentRules } from '#omobile';
import { useRoute } from '../api';
import './segments.css';

export type PluginRules = NonNullable< SegmentRules[ 'plugin_rules' ] >;

/** What is on offer, and also what was saved but is on offer no more, so that it can be seen and removed. */
export function usePluginRules( saved: PluginRules = {} ) {
	const offered = useRoute( 'listPluginRules' ).data;
	const gone = ( name: string ) =>
		sprintf(
			/* translators: %s: a rule's name or value. */
			__( '%s (no longer offered)', 'omobile' ),
			name
		);
	if ( ! offered ) {
		return [];
	}

	return [
		...offered,
		...Object.keys( saved )
			.filter(
				( name ) => ! offered.some( ( rule ) => rule.name === name )
			)
			.map( ( name ) => ( { name, label: gone( name ), choices: [] } ) ),
	].map( ( { name, label, choices } ) => {
		const chosen = ( saved[ name ] ?? [] ).map( String );
		const lost = chosen
			.filter(
				( value ) => ! choices.some( ( each ) => each.value === value )
			)
			.map( ( value ) => ( { value, label: gone( value ) } ) );

		return { name, label, chosen, choices: [ ...choices, ...lost ] };
	} );
}

export function PluginRuleFields( {
	value,
	onChange,
}: {
	value: PluginRules;
	onChange: ( value: PluginRules ) => void;
} ) {
	const set = ( name: string, chosen: string[] ) => {
		const { [ name ]: _, ...others } = value;
		onChange( chosen.length ? { ...others, [ name ]: chosen } : others );
	};

	return usePluginRules( value )
		.filter( ( { choices } ) => choices.length )
		.map( ( { name, label, chosen, choices } ) => (
			<fieldset key={ name } className="om-choices">
				<legend>{ label }</legend>
				{ choices.map( ( choice ) => (
					<CheckboxControl
						key={ choice.value }
						label={ choice.label }
						checked={ chosen.includes( choice.value ) }
						onChange={ ( checked ) =>
							set(
								name,
								checked
									? [ ...chosen, choice.value ]
									: chosen.filter(
											( each ) => each !== choice.value
										)
							)
						}
					/>
				) ) }
			</fieldset>
		) );
}
