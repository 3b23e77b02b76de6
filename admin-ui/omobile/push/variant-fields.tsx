import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import {
	FieldRow,
	NumberField,
	TextareaField,
	TextField,
	type Field,
} from '#kit';
import type { Variant } from './draft';

const LABELS = [ 'A', 'B', 'C', 'D', 'E' ];

export function VariantFields( {
	value: variants,
	onChange,
	error,
}: Field< Variant[] > ) {
	const unused = LABELS.filter(
		( label ) =>
			! variants.some( ( { ab_variant } ) => ab_variant === label )
	);
	const total = variants.reduce(
		( sum, { weight } ) => sum + ( weight || 0 ),
		0
	);
	const add = () =>
		onChange( [
			...variants,
			...unused
				.slice( 0, variants.length ? 1 : 2 )
				.map( ( ab_variant ) => ( {
					ab_variant,
					weight: 50,
					title: '',
					body: '',
				} ) ),
		] );

	return (
		<>
			{ variants.map( ( variant ) => {
				const field = < Name extends keyof Variant >(
					name: Name
				) => ( {
					value: variant[ name ],
					onChange: ( value: Variant[ Name ] ) =>
						onChange(
							variants.map( ( other ) =>
								other === variant
									? { ...variant, [ name ]: value }
									: other
							)
						),
				} );
				const inherited = __( 'As in the message', 'omobile' );

				return (
					<fieldset
						key={ variant.ab_variant }
						className="omobile-push-variant"
					>
						<legend>
							{ sprintf(
								/* translators: 1: a variant's label, 2: a percentage. */
								__(
									'Variant %1$s · %2$d%% of devices',
									'omobile'
								),
								variant.ab_variant,
								Math.round(
									( 100 * variant.weight ) / total
								) || 0
							) }
						</legend>
						<FieldRow>
							<TextField
								{ ...field( 'title' ) }
								label={ __( 'Title', 'omobile' ) }
								placeholder={ inherited }
							/>
							<NumberField
								{ ...field( 'weight' ) }
								label={ __( 'Weight', 'omobile' ) }
								min={ 1 }
								max={ 100 }
							/>
						</FieldRow>
						<TextareaField
							{ ...field( 'body' ) }
							label={ __( 'Body', 'omobile' ) }
							placeholder={ inherited }
							rows={ 2 }
						/>
					</fieldset>
				);
			} ) }
			{ error && (
				<p className="kit-alert" role="alert">
					{ error }
				</p>
			) }
			<div className="kit-actions">
				{ unused.length > 0 && (
					<Button variant="secondary" onClick={ add }>
						{ variants.length
							? __( 'Add a variant', 'omobile' )
							: __( 'Add variants', 'omobile' ) }
					</Button>
				) }
				{ variants.length > 0 && (
					<Button
						variant="tertiary"
						onClick={ () =>
							onChange(
								variants.length > 2
									? variants.slice( 0, -1 )
									: []
							)
						}
					>
						{ variants.length > 2
							? __( 'Remove the last', 'omobile' )
							: __( 'Remove both', 'omobile' ) }
					</Button>
				) }
			</div>
		</>
	);
}
