<?php

declare( strict_types=1 );

namespace OForum\Pages;

/**
 * The small pieces that a page repeats too often to load a template for each.
 *
 * @internal
 */
final class Parts {
	/** Outlines on a grid of 24. */
	private const ICONS = array(
		'bell'      => 'M6 17v-6a6 6 0 0 1 12 0v6l1.5 1.5h-15ZM10.5 21h3',
		'bookmark'  => 'M7 4h10v16l-5-4-5 4Z',
		'check'     => 'm5 12.5 4.5 4.5L19 7.5',
		'check-all' => 'm2 12.5 4.5 4.5L16 7.5M12 16.5l.5.5L22 7.5',
		'comment'   => 'M5 5h14a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1h-8l-4 3.5V17H5a1 1 0 0 1-1-1V6a1 1 0 0 1 1-1Z',
		'down'      => 'M12 5v14M6 13l6 6 6-6',
		'feed'      => 'M5 5a14 14 0 0 1 14 14M5 11a8 8 0 0 1 8 8M5.5 18.5h.01',
		'lock'      => 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
		'more'      => 'M5 12h.5M11.75 12h.5M18.5 12h.5',
		'pin'       => 'M9 4h6l-.5 6 3.5 4H6l3.5-4ZM12 14v6',
		'plus'      => 'M12 5v14M5 12h14',
		'quote'     => 'M10 6 4 11.5l6 5.5M4 11.5h9a7 7 0 0 1 7 7',
		'search'    => 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0ZM15.5 15.5 20 20',
		'shield'    => 'M12 3.5 5 6v5.5c0 4.3 2.8 7.4 7 9 4.2-1.6 7-4.7 7-9V6ZM9 12l2.2 2.2L15 10',
		'smile'     => 'M20.5 12a8.5 8.5 0 1 1-17 0 8.5 8.5 0 0 1 17 0ZM8.5 14.5a4.5 4.5 0 0 0 7 0M9.25 9.5v.5M14.75 9.5v.5',
	);

	public static function icon( string $name ): void {
		printf(
			'<svg class="of-icon of-icon--%s" viewBox="0 0 24 24" aria-hidden="true"><path d="%s"/></svg>',
			esc_attr( $name ),
			esc_attr( self::ICONS[ $name ] ?? '' )
		);
	}

	/** @param array{id: int, name: string, avatar: string|null} $member */
	public static function avatar( array $member ): void {
		$initial = $member['id'] ? mb_substr( $member['name'], 0, 1 ) : '?';
		// Steps of 137 degrees give neighbouring ids unlike colours.
		$hue = $member['id'] * 137 % 360;

		printf( '<span class="of-avatar" style="--of-hue:%d" data-initial="%s" aria-hidden="true">', absint( $hue ), esc_textarea( $initial ) );
		if ( $member['avatar'] ) {
			// As a background, a picture that cannot be fetched leaves no broken-image mark.
			printf( '<span style="background-image:url(&quot;%s&quot;)"></span>', esc_url( $member['avatar'] ) );
		}
		echo '</span>';
	}

	/** @param list<array{id: int, name: string, avatar: string|null}> $members */
	public static function faces( array $members ): void {
		$names = implode( ', ', array_column( $members, 'name' ) );
		/* translators: %s: members' names. */
		$label = sprintf( __( 'Replies by %s', 'oforum' ), $names );

		printf( '<span class="of-faces" role="img" title="%s">', esc_textarea( $label ) );
		array_map( array( self::class, 'avatar' ), $members );
		echo '</span>';
	}

	/** @param array{id?: int, name: string, url: string|null} $member */
	public static function member( array $member ): void {
		if ( $member['url'] ) {
			printf(
				'<a class="of-name" href="%s" data-of-member="%d"><bdi>%s</bdi></a>',
				esc_url( $member['url'] ),
				absint( $member['id'] ?? 0 ),
				esc_textarea( $member['name'] )
			);
		} else {
			printf( '<span class="of-name">%s</span>', esc_textarea( $member['name'] ) );
		}
	}

	/** @return array<string, string> */
	public static function thread_types(): array {
		return array(
			'discussion'   => __( 'Discussion', 'oforum' ),
			'question'     => __( 'Question', 'oforum' ),
			'announcement' => __( 'Announcement', 'oforum' ),
			'showcase'     => __( 'Showcase', 'oforum' ),
		);
	}
}
