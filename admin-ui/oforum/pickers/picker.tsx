import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall, plus } from '@wordpress/icons';
import type { ReactNode } from 'react';
import { SelectField, TextField, type Field } from '#kit';
import './pickers.css';

export interface Choice< Key = string > {
	key: Key;
	name: string;
}

/** What is picked so far, each with a button that removes it. */
export function Picked< Key extends string | number >( {
	choices,
	onRemove,
}: {
	choices: Choice< Key >[];
	onRemove: ( key: Key ) => void;
} ) {
	return (
		choices.length > 0 && (
			<ul className="of-picked">
				{ choices.map( ( { key, name } ) => (
					<li key={ key }>
						<bdi>{ name }</bdi>
						<Button
							icon={ closeSmall }
							size="small"
							label={ sprintf(
								/* translators: %s: a role, a group, a user or a product. */
								__( 'Remove %s', 'oforum' ),
								name
							) }
							onClick={ () => onRemove( key ) }
						/>
					</li>
				) ) }
			</ul>
		)
	);
}

/** Picks several from a short list. */
export function ListPicker( {
	label,
	help,
	choices,
	value,
	onChange,
	error,
}: Field< string[] > & { label: string; help?: string; choices?: Choice[] } ) {
	const nameOf = ( key: string ) =>
		choices?.find( ( choice ) => choice.key === key )?.name ??
		( choices ? __( '(deleted)', 'oforum' ) : '…' );

	return (
		<div className="of-picker">
			<SelectField< string >
				label={ label }
				help={ help }
				error={ error }
				value=""
				onChange={ ( key ) => onChange( [ ...value, key ] ) }
				options={ [
					{ value: '', label: __( 'Add…', 'oforum' ) },
					...( choices ?? [] )
						.filter( ( { key } ) => ! value.includes( key ) )
						.map( ( { key, name } ) => ( {
							value: key,
							label: name,
						} ) ),
				] }
			/>
			<Picked
				choices={ value.map( ( key ) => ( {
					key,
					name: nameOf( key ),
				} ) ) }
				onRemove={ ( removed ) =>
					onChange( value.filter( ( key ) => key !== removed ) )
				}
			/>
		</div>
	);
}

interface SearchProps< Key > {
	label: string;
	help?: string;
	error?: string;
	search: string;
	onSearch: ( text: string ) => void;
	/** Undefined until there is an answer. */
	found?: Choice< Key >[];
	onPick: ( choice: Choice< Key > ) => void;
	children?: ReactNode;
}

/** Picks from a list that is too long to show. */
export function SearchPicker< Key extends string | number >( {
	search,
	onSearch,
	found,
	onPick,
	children,
	...field
}: SearchProps< Key > ) {
	return (
		// eslint-disable-next-line jsx-a11y/no-static-element-interactions -- Enter in the search field must not save the form.
		<div
			className="of-picker"
			onKeyDown={ ( event ) =>
				event.key === 'Enter' &&
				event.target instanceof window.HTMLInputElement &&
				event.preventDefault()
			}
		>
			<TextField
				{ ...field }
				placeholder={ __( 'Search…', 'oforum' ) }
				value={ search }
				onChange={ onSearch }
			/>
			<div className="of-picker__found" aria-live="polite">
				{ found?.map( ( choice ) => (
					<Button
						key={ choice.key }
						variant="secondary"
						size="compact"
						icon={ plus }
						onClick={ () => {
							onPick( choice );
							onSearch( '' );
						} }
					>
						{ choice.name }
					</Button>
				) ) }
				{ search &&
					found?.length === 0 &&
					__( 'Nothing matches.', 'oforum' ) }
			</div>
			{ children }
		</div>
	);
}
