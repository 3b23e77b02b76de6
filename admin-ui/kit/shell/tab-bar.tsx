import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import { useEffect, useRef, useState } from 'react';
import { TabLink } from './location';
import type { TabGroup } from './types';

export function TabBar( {
	groups,
	current,
}: {
	groups: TabGroup[];
	current: string;
} ) {
	const strip = useRef< HTMLDivElement >( null );
	const [ more, setMore ] = useState( { left: false, right: false } );

	const measure = () => {
		const frame = strip.current!.getBoundingClientRect();
		const boxes = [ ...strip.current!.children ].map( ( group ) =>
			group.getBoundingClientRect()
		);
		setMore( {
			left: boxes.some( ( { left } ) => left < frame.left - 1 ),
			right: boxes.some( ( { right } ) => right > frame.right + 1 ),
		} );
	};
	// An observer also fires at once.
	useEffect( () => {
		const element = strip.current!;
		const observer = new ResizeObserver( () => {
			const frame = element.getBoundingClientRect();
			const tab =
				element
					.querySelector( '[aria-current]' )
					?.getBoundingClientRect() ?? frame;
			// Not scrollIntoView(), which would also move the page.
			element.scrollBy(
				tab.left + tab.width / 2 - frame.left - frame.width / 2,
				0
			);
			measure();
		} );
		observer.observe( element );

		return () => observer.disconnect();
	}, [ current ] );

	// For a mouse without a sideways wheel. The keyboard and screen readers reach every tab without them.
	const arrow = ( side: 'left' | 'right' ) =>
		more[ side ] && (
			<Button
				className={ `kit-tabs__more is-${ side }` }
				icon={ side === 'left' ? chevronLeft : chevronRight }
				tabIndex={ -1 }
				aria-hidden
				onClick={ () =>
					strip.current!.scrollBy( {
						left:
							strip.current!.clientWidth *
							( side === 'left' ? -0.6 : 0.6 ),
						behavior: 'smooth',
					} )
				}
			/>
		);

	return (
		<nav
			className="kit-tabs"
			aria-label={ __( 'Sections', 'plugin-slug' ) }
		>
			{ arrow( 'left' ) }
			<div className="kit-tabs__strip" ref={ strip } onScroll={ measure }>
				{ groups.map( ( { label, tabs } ) => (
					<ul
						className="kit-tabs__group"
						key={ label }
						aria-label={ label }
					>
						{ tabs.map( ( { id, label: name, Badge } ) => (
							<li key={ id }>
								<TabLink
									className="kit-tabs__tab"
									tab={ id }
									aria-current={
										id === current ? 'page' : undefined
									}
								>
									{ name }
									{ Badge && <Badge /> }
								</TabLink>
							</li>
						) ) }
					</ul>
				) ) }
			</div>
			{ arrow( 'right' ) }
		</nav>
	);
}
