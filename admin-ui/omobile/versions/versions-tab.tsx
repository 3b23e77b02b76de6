import { __ } from '@wordpress/i18n';
import { update } from '@wordpress/icons';
import {
	Badge,
	EditorScreen,
	Empty,
	FieldRow,
	FormDialog,
	SelectField,
	TextareaField,
	TextField,
	ToggleField,
	useForm,
	type EditorProps,
} from '#kit';
import type { VersionRule } from '#omobile';
import { change, useRoute } from '../api';
import { PLATFORMS } from '../devices/platforms';
import { optionsOf, shown } from '../parts/columns';

const SCOPES = { all: __( 'All platforms', 'omobile' ), ...PLATFORMS };
const STATUSES = {
	supported: __( 'Supported', 'omobile' ),
	deprecated: __( 'Deprecated', 'omobile' ),
	blocked: __( 'Blocked', 'omobile' ),
};
const TONES = {
	supported: 'success',
	deprecated: 'warning',
	blocked: 'error',
} as const;

const FIELDS = [
	shown< VersionRule >(
		'version',
		__( 'Version', 'omobile' ),
		( { version } ) => version
	),
	shown< VersionRule >(
		'platform',
		__( 'Platform', 'omobile' ),
		( { platform } ) => SCOPES[ platform ]
	),
	shown< VersionRule >(
		'status',
		__( 'Status', 'omobile' ),
		( { status } ) => (
			<Badge tone={ TONES[ status ] }>{ STATUSES[ status ] }</Badge>
		)
	),
	shown< VersionRule >( 'force', __( 'Must update', 'omobile' ), ( rule ) =>
		rule.force_update || rule.status === 'blocked'
			? __( 'Yes', 'omobile' )
			: __( 'No', 'omobile' )
	),
	shown< VersionRule >(
		'minimum',
		__( 'Blocks versions below', 'omobile' ),
		( { min_required } ) => min_required || '—'
	),
];

const BLANK: Omit< VersionRule, 'id' | 'is_demo' | 'updated_at' > = {
	version: '',
	platform: 'all',
	status: 'supported',
	force_update: false,
	min_required: '',
	message: '',
	store_url: '',
};

function RuleDialog( { item, onClose }: EditorProps< VersionRule > ) {
	const form = useForm< typeof BLANK >( item ?? BLANK, ( rule ) =>
		change( 'saveVersionRule', rule )
	);

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit rule', 'omobile' )
					: __( 'New rule', 'omobile' )
			}
			submitLabel={ __( 'Save rule', 'omobile' ) }
			onClose={ onClose }
		>
			<FieldRow>
				<TextField
					{ ...form.field( 'version' ) }
					label={ __( 'Version', 'omobile' ) }
					disabled={ !! item }
				/>
				<SelectField
					{ ...form.field( 'platform' ) }
					label={ __( 'Platform', 'omobile' ) }
					options={ optionsOf( SCOPES ) }
					disabled={ !! item }
				/>
				<SelectField
					{ ...form.field( 'status' ) }
					label={ __( 'Status', 'omobile' ) }
					options={ optionsOf( STATUSES ) }
				/>
				<TextField
					{ ...form.field( 'min_required' ) }
					label={ __( 'Block versions below', 'omobile' ) }
				/>
			</FieldRow>
			<TextareaField
				{ ...form.field( 'message' ) }
				label={ __( 'Message', 'omobile' ) }
				rows={ 2 }
				help={ __(
					'What the app shows when it asks for the update.',
					'omobile'
				) }
			/>
			<TextField
				{ ...form.field( 'store_url' ) }
				label={ __( 'Store link', 'omobile' ) }
				code
			/>
			<ToggleField
				{ ...form.field( 'force_update' ) }
				label={ __( 'This version must update', 'omobile' ) }
				help={ __( 'A blocked version always must.', 'omobile' ) }
			/>
		</FormDialog>
	);
}

export default function VersionsTab() {
	const query = useRoute( 'listVersionRules' );

	return (
		<EditorScreen< VersionRule >
			title={ __( 'Versions', 'omobile' ) }
			description={ __(
				'Ask old versions of your app to update, or make them. A platform’s own rule beats one for all platforms.',
				'omobile'
			) }
			addLabel={ __( 'New rule', 'omobile' ) }
			Editor={ RuleDialog }
			nameOf={ ( { version, platform } ) =>
				`${ version }, ${ SCOPES[ platform ] }`
			}
			deleteWarning={ __(
				'Versions that only this rule blocked work again.',
				'omobile'
			) }
			onDelete={ ( { id } ) => change( 'deleteVersionRule', { id } ) }
			table={ {
				query,
				fields: FIELDS,
				getId: ( { id } ) => id,
				empty: (
					<Empty
						icon={ update }
						title={ __( 'Every version is supported', 'omobile' ) }
					>
						{ __(
							'Add a rule when a version has a serious fault, or is too old for your API.',
							'omobile'
						) }
					</Empty>
				),
			} }
		/>
	);
}
