<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Pages\Parts;

/** @internal */
final class ReactionsOnPages {
	public function __construct( private Emojis $emojis ) {}

	/**
	 * The script draws the same buttons after a change.
	 *
	 * @param array<string, mixed> $post
	 */
	public static function print_buttons( array $post ): void {
		echo '<div class="of-reactions" data-of-reactions>';
		foreach ( $post['reactions'] as $emoji => $count ) {
			printf(
				'<button type="button" class="of-reaction" data-of-action="react" data-emoji="%s" aria-pressed="%s">%s %s</button>',
				esc_attr( $emoji ),
				in_array( $emoji, $post['my_reactions'], true ) ? 'true' : 'false',
				esc_html( $emoji ),
				esc_html( number_format_i18n( $count ) )
			);
		}
		echo '</div>';

		if ( in_array( 'react', $post['can'], true ) ) {
			printf(
				'<button type="button" class="of-tool" data-of-action="pick-reaction" aria-haspopup="menu" aria-label="%s">',
				esc_attr__( 'Add a reaction', 'oforum' )
			);
			Parts::icon( 'smile' );
			echo '</button>';
		}
	}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		return $data + array( 'OF_emojis' => array_values( $this->emojis->allowed() ) );
	}
}
