import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import type { SettingField, z } from '#contract';
import {
	NumberField,
	SelectField,
	TextareaField,
	TextField,
	ToggleField,
} from '../form/fields';
import { Form } from '../form/form';
import { useForm, type Field } from '../form/use-form';
import { Card } from '../parts/screen';
import { toast } from '../parts/toast';

type Setting = z.output< typeof SettingField >;
type Values = Record< string, unknown >;

const isList = ( { schema }: Setting ): boolean => schema.type === 'array';

/** A list is edited as text, and may be pasted with commas or spaces between its items. */
const toDraft = ( setting: Setting ): unknown =>
	isList( setting )
		? ( setting.value as string[] ).join( '\n' )
		: setting.value;

function fromDraft( setting: Setting, draft: unknown ): unknown {
	if ( isList( setting ) ) {
		return String( draft )
			.split( /[\s,;]+/ )
			.filter( Boolean );
	}

	// As NaN it would be sent as null, which the server takes for "leave as it is".
	return Number.isNaN( draft ) ? '' : draft;
}

function Control( {
	setting: { label, help, schema },
	field,
}: {
	setting: Setting;
	field: Field< unknown >;
} ) {
	const as = < Value, >() => ( {
		...( field as Field< Value > ),
		label,
		help,
	} );

	if ( Array.isArray( schema.enum ) ) {
		return (
			<SelectField
				{ ...as< string >() }
				options={ schema.enum.map( ( value: string ) => ( {
					value,
					label: value,
				} ) ) }
			/>
		);
	}
	switch ( schema.type ) {
		case 'boolean':
			return <ToggleField { ...as< boolean >() } />;
		case 'integer':
		case 'number':
			return (
				<NumberField
					{ ...as< number >() }
					min={ schema.minimum as number }
					max={ schema.maximum as number }
				/>
			);
		case 'array':
			return <TextareaField { ...as< string >() } rows={ 3 } code />;
		default:
			return <TextField { ...as< string >() } />;
	}
}

/** A plugin's settings, drawn from the contract. Only changed values are sent, so two admins do not undo each other. */
export function SettingsForm( {
	settings,
	onSave,
}: {
	settings: Setting[];
	onSave: ( changes: Values ) => Promise< unknown >;
} ) {
	const [ baseline, setBaseline ] = useState< Values >( () =>
		Object.fromEntries(
			settings.map( ( setting ) => [ setting.name, toDraft( setting ) ] )
		)
	);
	const form = useForm( baseline, async ( drafts ) => {
		const changed = settings.filter(
			( { name } ) => drafts[ name ] !== baseline[ name ]
		);
		await onSave(
			Object.fromEntries(
				changed.map( ( setting ) => [
					setting.name,
					fromDraft( setting, drafts[ setting.name ] ),
				] )
			)
		);
		setBaseline( drafts );
	} );

	return (
		<Form
			form={ form }
			submitLabel={ __( 'Save settings', 'plugin-slug' ) }
			onSaved={ () => toast( __( 'Settings saved.', 'plugin-slug' ) ) }
		>
			{ [ ...new Set( settings.map( ( { group } ) => group ) ) ].map(
				( group ) => (
					<Card key={ group } title={ group }>
						<div className="kit-settings">
							{ settings
								.filter(
									( setting ) => setting.group === group
								)
								.map( ( setting ) => (
									<Control
										key={ setting.name }
										setting={ setting }
										field={ form.field( setting.name ) }
									/>
								) ) }
						</div>
					</Card>
				)
			) }
		</Form>
	);
}
