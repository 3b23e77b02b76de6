import { __, _n, sprintf } from '@wordpress/i18n';
import { people } from '@wordpress/icons';
import { useEffect, useState } from 'react';
import {
	EditorScreen,
	Empty,
	FieldRow,
	FormDialog,
	SelectField,
	TextField,
	useForm,
	type EditorProps,
} from '#kit';
import type { Segment, SegmentRules } from '#omobile';
import { change, useRoute } from '../api';
import { optionsOf, searched, shown } from '../parts/columns';
import {
	PluginRuleFields,
	usePluginRules,
	type PluginRules,
} from './plugin-rules';
import {
	describe,
	fromDrafts,
	RULES,
	toDrafts,
	type RuleDrafts,
	type RuleName,
} from './rules';

const Size = ( { rules }: Segment ) => (
	<>
		{ useRoute( 'countSegment', { rules } ).data?.devices.toLocaleString() }
	</>
);

function Rules( { rules }: Segment ) {
	const others = usePluginRules( rules.plugin_rules )
		.filter( ( { chosen } ) => chosen.length )
		.map(
			( { label, chosen, choices } ) =>
				`${ label }: ${ choices
					.filter( ( { value } ) => chosen.includes( value ) )
					.map( ( choice ) => choice.label )
					.join( ', ' ) }`
		);
	const isOpen = ! Object.keys( rules.plugin_rules ?? {} ).length;

	return (
		[ ...describe( rules ), ...others ].join( ' · ' ) ||
		( isOpen && __( 'Every device', 'omobile' ) )
	);
}

interface Drafts {
	rules: RuleDrafts;
	pluginRules: PluginRules;
}

const rulesOf = ( { rules, pluginRules }: Drafts ): SegmentRules => ( {
	...fromDrafts( rules ),
	...( Object.keys( pluginRules ).length && { plugin_rules: pluginRules } ),
} );

const FIELDS = [
	searched< Segment >( 'name', __( 'Name', 'omobile' ) ),
	shown< Segment >( 'rules', __( 'Rules', 'omobile' ), ( segment ) => (
		<Rules { ...segment } />
	) ),
	shown< Segment >( 'size', __( 'Devices', 'omobile' ), ( segment ) => (
		<Size { ...segment } />
	) ),
];

function LiveCount( { rules, pluginRules }: Drafts ) {
	const [ settled, setSettled ] = useState( { rules, pluginRules } );
	useEffect( () => {
		const timer = setTimeout(
			() => setSettled( { rules, pluginRules } ),
			300
		);

		return () => clearTimeout( timer );
	}, [ rules, pluginRules ] );
	const { data, error } = useRoute( 'countSegment', {
		rules: rulesOf( settled ),
	} );

	return (
		<p
			role="status"
			className={ error ? 'kit-alert' : 'om-block kit-muted' }
		>
			{ error?.message ??
				( data &&
					sprintf(
						/* translators: 1: matching devices, 2: all devices, 3: matching devices that can get a push. */
						_n(
							'%1$d of %2$d devices matches; %3$d can get a push.',
							'%1$d of %2$d devices match; %3$d can get a push.',
							data.devices,
							'omobile'
						),
						data.devices,
						data.total,
						data.reachable
					) ) }
		</p>
	);
}

function SegmentDialog( { item, onClose }: EditorProps< Segment > ) {
	const form = useForm(
		{
			name: item?.name ?? '',
			rules: toDrafts( item?.rules ?? {} ),
			pluginRules: item?.rules.plugin_rules ?? {},
		},
		( draft ) => {
			const segment = {
				name: draft.name,
				rules: rulesOf( draft ),
			};

			return item
				? change( 'updateSegment', { ...segment, id: item.id } )
				: change( 'createSegment', segment );
		}
	);
	const { rules, pluginRules } = form.values;

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit segment', 'omobile' )
					: __( 'New segment', 'omobile' )
			}
			submitLabel={ __( 'Save segment', 'omobile' ) }
			size="large"
			onClose={ onClose }
		>
			<TextField
				{ ...form.field( 'name' ) }
				label={ __( 'Name', 'omobile' ) }
				help={ __(
					'A device must meet every rule that you fill in.',
					'omobile'
				) }
			/>
			<FieldRow>
				{ Object.entries( RULES ).map(
					( [ name, { label, example, choices } ] ) => {
						const field = {
							label,
							value: rules[ name as RuleName ] ?? '',
							onChange: ( text: string ) =>
								form.set( {
									rules: { ...rules, [ name ]: text },
								} ),
						};

						return choices ? (
							<SelectField
								key={ name }
								{ ...field }
								options={ optionsOf< string >( {
									'': __( 'Any', 'omobile' ),
									...choices,
								} ) }
							/>
						) : (
							<TextField
								key={ name }
								{ ...field }
								placeholder={ sprintf(
									/* translators: %s: an example. */ __(
										'Such as %s',
										'omobile'
									),
									example ?? ''
								) }
							/>
						);
					}
				) }
			</FieldRow>
			<PluginRuleFields
				value={ pluginRules }
				onChange={ ( value ) => form.set( { pluginRules: value } ) }
			/>
			<LiveCount rules={ rules } pluginRules={ pluginRules } />
		</FormDialog>
	);
}

export default function SegmentsTab() {
	const query = useRoute( 'listSegments' );

	return (
		<EditorScreen< Segment >
			title={ __( 'Segments', 'omobile' ) }
			description={ __(
				'Groups of devices to aim flags, announcements and pushes at.',
				'omobile'
			) }
			addLabel={ __( 'New segment', 'omobile' ) }
			Editor={ SegmentDialog }
			nameOf={ ( { name } ) => name }
			deleteWarning={ __(
				'Its devices stay. A segment that is in use cannot be deleted.',
				'omobile'
			) }
			onDelete={ ( { id } ) => change( 'deleteSegment', { id } ) }
			table={ {
				query,
				fields: FIELDS,
				getId: ( { id } ) => id,
				searchLabel: __( 'Search segments', 'omobile' ),
				empty: (
					<Empty
						icon={ people }
						title={ __( 'No segments yet', 'omobile' ) }
					>
						{ __(
							'Create one to select devices by platform, version, locale, activity or user.',
							'omobile'
						) }
					</Empty>
				),
			} }
		/>
	);
}
