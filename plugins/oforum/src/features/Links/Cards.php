<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Content\Text;
use OForum\Pages\Template;

/**
 * Shows a post's previews in place of its links, on the forum's pages.
 *
 * @internal
 */
final class Cards {
	public function __construct( private Template $template ) {}

	/** @param array<string, mixed> $post */
	public static function has_any( mixed $html, array $post ): bool {
		return ! empty( $post['link_previews'] );
	}

	/** @param array<string, mixed> $post */
	public function put_into( string $html, array $post ): string {
		$previews = array_column( $post['link_previews'], null, 'url' );

		return BareLinks::replace(
			$html,
			fn( string $url, bool $is_alone ): ?string => match ( true ) {
				! isset( $previews[ $url ] ) => null,
				$is_alone => $this->card( $previews[ $url ] ),
				'thread' === $previews[ $url ]['type'] => self::titled_link( $url, $previews[ $url ]['title'] ),
				default => null,
			}
		);
	}

	/** By `data-of-preview`, the editor knows to paste the address, and not a title that other readers may not see. */
	private static function titled_link( string $url, string $title ): string {
		return '<a href="' . esc_url( $url ) . '" data-of-preview="title"><bdi>' . Text::encode( $title ) . '</bdi></a>';
	}

	/** @param array<string, mixed> $preview */
	private function card( array $preview ): string {
		ob_start();
		$this->template->show( 'parts/link-card', compact( 'preview' ) );

		return trim( (string) ob_get_clean() );
	}
}
