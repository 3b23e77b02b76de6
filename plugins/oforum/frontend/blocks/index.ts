/** The blocks. They run in WordPress's own editor, so they use its React, not a bundled one. */
import type ApiFetch from '@wordpress/api-fetch';
import type * as Components from '@wordpress/components';
import type * as I18n from '@wordpress/i18n';
import type * as React from 'react';
import type { Api } from '#oforum';

interface Choice {
	value: string;
	label: string;
}

interface EditProps {
	attributes: { id?: number; count?: number };
	setAttributes: ( attributes: EditProps[ 'attributes' ] ) => void;
}

const { wp, oforumBlockTranslations } = window as unknown as {
	oforumBlockTranslations: I18n.LocaleData;
	wp: {
		apiFetch: typeof ApiFetch;
		blockEditor: { useBlockProps: () => object };
		blocks: {
			registerBlockType: ( name: string, settings: object ) => void;
		};
		components: typeof Components;
		element: typeof React;
		i18n: typeof I18n;
	};
};
const { createElement, useEffect, useState } = wp.element;
const { __, setLocaleData } = wp.i18n;
const ICON = 'format-chat';
const DEBOUNCE_MS = 300;
const MOST_LATEST = 20;

setLocaleData( oforumBlockTranslations, 'oforum' );

const get = < Name extends keyof Api >( path: string ) =>
	wp.apiFetch< Api[ Name ][ 'output' ] >( { path: `/oforum/v1/${ path }` } );

const findRooms = async (): Promise< Choice[] > =>
	( await get< 'listRooms' >( 'rooms' ) ).map( ( { id, name } ) => ( {
		value: String( id ),
		label: name,
	} ) );

async function findThreads(
	words: string,
	chosen: number
): Promise< Choice[] > {
	if ( words ) {
		const { results } = await get< 'search' >(
			`search?q=${ encodeURIComponent( words ) }`
		);
		const titles = new Map(
			results.map( ( { thread_id, title } ) => [
				String( thread_id ),
				new DOMParser().parseFromString( title, 'text/html' ).body
					.textContent ?? '',
			] )
		);

		return [ ...titles ].map( ( [ value, label ] ) => ( {
			value,
			label,
		} ) );
	}
	const { threads } = await get< 'listThreads' >( 'threads' );
	const older =
		chosen && ! threads.some( ( { id } ) => id === chosen )
			? await get< 'getThread' >( `threads/${ chosen }` ).catch(
					() => []
				)
			: [];

	return [ older, threads ]
		.flat()
		.map( ( { id, title } ) => ( { value: String( id ), label: title } ) );
}

function Picker( {
	label,
	find,
	attributes: { id = 0 },
	setAttributes,
}: EditProps & { label: string; find: typeof findThreads } ) {
	const [ words, setWords ] = useState( '' );
	const [ options, setOptions ] = useState< Choice[] >( [] );
	const [ error, setError ] = useState< string >();

	useEffect( () => {
		const timer = setTimeout(
			() =>
				find( words, id ).then( setOptions, ( failure: Error ) =>
					setError( failure.message )
				),
			words ? DEBOUNCE_MS : 0
		);

		return () => clearTimeout( timer );
	}, [ find, words, id ] );

	return createElement(
		'div',
		{ style: { width: '100%' } },
		createElement( wp.components.ComboboxControl, {
			label,
			help: error,
			options,
			value: String( id ),
			onFilterValueChange: setWords,
			onChange: ( value ) => setAttributes( { id: Number( value ) } ),
		} )
	);
}

const RoomPicker = ( props: EditProps ) =>
	createElement( Picker, {
		...props,
		label: __( 'Room', 'oforum' ),
		find: findRooms,
	} );

const ThreadPicker = ( props: EditProps ) =>
	createElement( Picker, {
		...props,
		label: __( 'Thread', 'oforum' ),
		find: findThreads,
	} );

const findRoomsOrAll = async (): Promise< Choice[] > => [
	{ value: '0', label: __( 'All rooms', 'oforum' ) },
	...( await findRooms() ),
];

const LatestFields = ( props: EditProps ) =>
	createElement(
		'div',
		{ style: { display: 'grid', gap: 12, width: '100%' } },
		createElement( Picker, {
			...props,
			label: __( 'Room', 'oforum' ),
			find: findRoomsOrAll,
		} ),
		createElement( wp.components.RangeControl, {
			label: __( 'Number of threads', 'oforum' ),
			min: 1,
			max: MOST_LATEST,
			value: props.attributes.count,
			onChange: ( count ) => props.setAttributes( { count } ),
		} )
	);

function register(
	name: string,
	title: string,
	description: string,
	Fields?: React.ComponentType< EditProps >
): void {
	function Edit( props: EditProps ) {
		return createElement(
			'div',
			wp.blockEditor.useBlockProps(),
			createElement(
				wp.components.Placeholder,
				{ icon: ICON, label: title, instructions: description },
				Fields && createElement( Fields, props )
			)
		);
	}

	wp.blocks.registerBlockType( `oforum/${ name }`, {
		apiVersion: 3,
		title,
		description,
		icon: ICON,
		category: 'widgets',
		supports: { html: false, customClassName: false },
		edit: Edit,
		save: () => null,
	} );
}

register(
	'forum',
	__( 'Forum', 'oforum' ),
	__( 'Shows the rooms and the latest threads.', 'oforum' )
);
register(
	'room',
	__( 'Forum Room', 'oforum' ),
	__( 'Shows the threads of one room.', 'oforum' ),
	RoomPicker
);
register(
	'thread',
	__( 'Forum Thread', 'oforum' ),
	__( 'Shows one thread with its replies.', 'oforum' ),
	ThreadPicker
);
register(
	'latest-threads',
	__( 'Latest Threads', 'oforum' ),
	__( 'Lists the forum threads with the latest activity.', 'oforum' ),
	LatestFields
);
