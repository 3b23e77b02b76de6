import type { CSSProperties } from 'react';
import type { Member } from '../kit';

/** The twin of Pages\Parts::avatar(). */
export function Avatar( { member }: { member: Member } ) {
	return (
		<span
			className="of-avatar"
			style={ { '--of-hue': ( member.id * 137 ) % 360 } as CSSProperties }
			data-initial={ member.id ? [ ...member.name ][ 0 ] : '?' }
			aria-hidden
		>
			{ member.avatar && (
				<span
					style={ {
						backgroundImage: `url(${ JSON.stringify( member.avatar ) })`,
					} }
				/>
			) }
		</span>
	);
}

export function Name( { member }: { member: Member } ) {
	return (
		<a className="of-name" href={ member.url ?? undefined }>
			<bdi>{ member.name }</bdi>
		</a>
	);
}
