import { Button, Dropdown, SearchControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { menu } from '@wordpress/icons';
import { useState, type FormEvent } from 'react';
import { TabLink } from './location';
import type { TabGroup } from './types';

interface Props {
	groups: TabGroup[];
	current: string;
}

/** Without case and accents, which people leave out when they search. */
const plain = ( text: string ): string =>
	text.normalize( 'NFD' ).replace( /\p{M}/gu, '' ).toLowerCase().trim();

/** The tabs whose names hold the search or, if there are none, the groups whose names do. */
function matching( groups: TabGroup[], search: string ): TabGroup[] {
	const matches = ( { label }: { label: string } ) =>
		plain( label ).includes( plain( search ) );
	const byTab = groups
		.map( ( group ) => ( {
			...group,
			tabs: group.tabs.filter( matches ),
		} ) )
		.filter( ( { tabs } ) => tabs.length );

	return byTab.length ? byTab : groups.filter( matches );
}

function Finder( {
	groups,
	current,
	onClose,
}: Props & { onClose: () => void } ) {
	const [ search, setSearch ] = useState( '' );
	const found = matching( groups, search );
	const openFirst = ( event: FormEvent< HTMLFormElement > ) => {
		event.preventDefault();
		event.currentTarget.querySelector( 'a' )?.click();
	};

	return (
		<form className="kit-all-tabs" onSubmit={ openFirst }>
			<SearchControl
				label={ __( 'Find a tab', 'plugin-slug' ) }
				placeholder={ __( 'Find a tab', 'plugin-slug' ) }
				value={ search }
				onChange={ setSearch }
			/>
			<div className="kit-all-tabs__groups">
				{ found.map( ( { id, label, tabs } ) => (
					<div key={ id }>
						<strong aria-hidden>{ label }</strong>
						<ul aria-label={ label }>
							{ tabs.map( ( tab ) => (
								<li key={ tab.id }>
									<TabLink
										tab={ tab.id }
										aria-current={
											tab.id === current
												? 'page'
												: undefined
										}
										onClick={ onClose }
									>
										{ tab.label }
									</TabLink>
								</li>
							) ) }
						</ul>
					</div>
				) ) }
			</div>
			<p className="kit-muted" role="status">
				{ ! found.length &&
					__( 'No tab has that name.', 'plugin-slug' ) }
			</p>
		</form>
	);
}

/** Every tab at a glance, since the row of tabs shows only those that fit. */
export function AllTabs( props: Props ) {
	return (
		<Dropdown
			className="kit-nav__all"
			popoverProps={ { placement: 'bottom-end', shift: true } }
			renderToggle={ ( { isOpen, onToggle } ) => (
				<Button
					icon={ menu }
					aria-expanded={ isOpen }
					onClick={ onToggle }
				>
					<span>{ __( 'All tabs', 'plugin-slug' ) }</span>
				</Button>
			) }
			renderContent={ ( { onClose } ) => (
				<Finder { ...props } onClose={ onClose } />
			) }
		/>
	);
}
