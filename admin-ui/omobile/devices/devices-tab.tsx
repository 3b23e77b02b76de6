import { __ } from '@wordpress/i18n';
import { mobile } from '@wordpress/icons';
import { Suspense, useState } from 'react';
import {
	Badge,
	EditorScreen,
	Empty,
	FieldRow,
	FormDialog,
	SelectField,
	TextField,
	Time,
	ToggleField,
	useForm,
	usePagedView,
	type EditorProps,
} from '#kit';
import type { Device, Platform } from '#omobile';
import { change, usePage } from '../api';
import { filtered, optionsOf, shown } from '../parts/columns';
import { deviceDialogs, type DeviceDialog as Added } from './device-dialogs';
import { PLATFORMS } from './platforms';

const nameOf = ( device: Device ): string =>
	device.device_model || device.install_id.slice( 0, 8 );

function PushState( { is_active, is_demo, has_push_token }: Device ) {
	if ( is_demo ) {
		return <Badge tone="info">{ __( 'Demo', 'omobile' ) }</Badge>;
	}
	if ( ! is_active ) {
		return <Badge tone="warning">{ __( 'Inactive', 'omobile' ) }</Badge>;
	}

	return has_push_token ? (
		<Badge tone="success">{ __( 'Reachable', 'omobile' ) }</Badge>
	) : (
		<Badge>{ __( 'No token', 'omobile' ) }</Badge>
	);
}

const FIELDS = [
	shown( 'name', __( 'Device', 'omobile' ), nameOf ),
	shown< Device >(
		'user',
		__( 'User', 'omobile' ),
		( { user_name } ) =>
			user_name || (
				<span className="kit-muted">
					{ __( 'Signed out', 'omobile' ) }
				</span>
			)
	),
	filtered< Device >( 'platform', __( 'Platform', 'omobile' ), PLATFORMS ),
	shown< Device >(
		'os',
		__( 'OS', 'omobile' ),
		( { os_version } ) => os_version
	),
	shown< Device >(
		'app',
		__( 'App', 'omobile' ),
		( { app_version } ) => app_version
	),
	shown< Device >(
		'locale',
		__( 'Locale', 'omobile' ),
		( { locale } ) => locale
	),
	shown< Device >( 'push', __( 'Push', 'omobile' ), ( device ) => (
		<PushState { ...device } />
	) ),
	shown< Device >(
		'seen',
		__( 'Last seen', 'omobile' ),
		( { last_seen_at } ) => <Time value={ last_seen_at } />
	),
];

const BLANK = {
	install_id: '',
	platform: '',
	app_version: '',
	os_version: '',
	device_model: '',
	locale: '',
	timezone: '',
	push_token: '',
	is_active: true,
};

function DeviceDialog( { item, onClose }: EditorProps< Device > ) {
	const form = useForm( { ...BLANK, ...item }, ( draft ) => {
		const {
			install_id,
			app_version,
			os_version,
			device_model,
			locale,
			timezone,
			is_active,
		} = draft;
		const facts = {
			app_version,
			os_version,
			device_model,
			locale,
			timezone,
			is_active,
			platform: ( draft.platform || undefined ) as Platform | undefined,
			push_token: draft.push_token || undefined,
		};

		return item
			? change( 'updateDevice', { ...facts, id: item.id } )
			: change( 'createDevice', { ...facts, install_id } );
	} );

	return (
		<FormDialog
			form={ form }
			title={
				item
					? __( 'Edit device', 'omobile' )
					: __( 'Add device', 'omobile' )
			}
			submitLabel={ __( 'Save device', 'omobile' ) }
			onClose={ onClose }
		>
			<TextField
				{ ...form.field( 'install_id' ) }
				label={ __( 'Install id', 'omobile' ) }
				code
				disabled={ !! item }
			/>
			<FieldRow>
				<SelectField< string >
					{ ...form.field( 'platform' ) }
					label={ __( 'Platform', 'omobile' ) }
					options={ optionsOf( {
						'': __( 'Unknown', 'omobile' ),
						...PLATFORMS,
					} ) }
				/>
				<TextField
					{ ...form.field( 'device_model' ) }
					label={ __( 'Model', 'omobile' ) }
				/>
				<TextField
					{ ...form.field( 'app_version' ) }
					label={ __( 'App version', 'omobile' ) }
				/>
				<TextField
					{ ...form.field( 'os_version' ) }
					label={ __( 'OS version', 'omobile' ) }
				/>
				<TextField
					{ ...form.field( 'locale' ) }
					label={ __( 'Locale', 'omobile' ) }
				/>
				<TextField
					{ ...form.field( 'timezone' ) }
					label={ __( 'Time zone', 'omobile' ) }
				/>
			</FieldRow>
			<TextField
				{ ...form.field( 'push_token' ) }
				label={ __( 'Push token', 'omobile' ) }
				code
				help={
					item?.has_push_token &&
					__(
						'Leave empty to keep the stored one. A new token signs the user off this device.',
						'omobile'
					)
				}
			/>
			<ToggleField
				{ ...form.field( 'is_active' ) }
				label={ __( 'Active', 'omobile' ) }
				help={ __( 'An inactive device gets no pushes.', 'omobile' ) }
			/>
		</FormDialog>
	);
}

export default function DevicesTab() {
	const state = usePagedView();
	const query = usePage( 'listDevices', {
		...state.paging,
		search: state.search,
		platform: state.filter< Platform >( 'platform' ),
	} );
	const [ opened, setOpened ] = useState< Added & { installId: string } >();

	return (
		<>
			<EditorScreen< Device >
				title={ __( 'Devices', 'omobile' ) }
				description={ __(
					'Each install of your app, most recently seen first.',
					'omobile'
				) }
				addLabel={ __( 'Add device', 'omobile' ) }
				Editor={ DeviceDialog }
				nameOf={ nameOf }
				deleteWarning={ __(
					'It gets no more pushes, and comes back if the app registers again.',
					'omobile'
				) }
				onDelete={ ( { id } ) => change( 'deleteDevice', { id } ) }
				table={ {
					query,
					state,
					fields: FIELDS,
					getId: ( { id } ) => id,
					searchLabel: __( 'Search devices', 'omobile' ),
					actions: deviceDialogs.all().map( ( dialog ) => ( {
						id: dialog.id,
						label: dialog.label,
						callback: ( [ device ] ) =>
							setOpened( {
								...dialog,
								installId: device!.install_id,
							} ),
					} ) ),
					empty: (
						<Empty
							icon={ mobile }
							title={ __( 'No devices yet', 'omobile' ) }
						>
							{ __(
								'Have your app call POST /devices/register when it starts, and it appears here.',
								'omobile'
							) }
						</Empty>
					),
				} }
			/>
			{ opened && (
				<Suspense>
					<opened.Dialog
						installId={ opened.installId }
						onClose={ () => setOpened( undefined ) }
					/>
				</Suspense>
			) }
		</>
	);
}
