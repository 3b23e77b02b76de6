<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Content\Text;

/**
 * What another site says of one of its pages. Without a title there is nothing to show.
 *
 * @internal
 */
final class Preview {
	private const TITLE_LENGTH       = 160;
	private const DESCRIPTION_LENGTH = 300;

	public string $player_url = '';
	/** 0 for a video, which is 16:9. */
	public int $player_height = 0;
	/** A JPEG. */
	public string $image = '';

	public function __construct( public string $title = '', public string $description = '' ) {}

	/** @return array{title: string, description: string, player_url: string, player_height: int, image: string, image_key: string} */
	public function to_row(): array {
		return array(
			'title'         => self::tidy( $this->title, self::TITLE_LENGTH ),
			'description'   => self::tidy( $this->description, self::DESCRIPTION_LENGTH ),
			'player_url'    => $this->player_url,
			'player_height' => $this->player_height,
			// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- The column holds text.
			'image'         => base64_encode( $this->image ),
			'image_key'     => '' === $this->image ? '' : bin2hex( random_bytes( 16 ) ),
		);
	}

	/** Encoding and decoding replaces the bytes that are no UTF-8. */
	private static function tidy( string $text, int $length ): string {
		return Text::storable( Text::shorten( Text::line( Text::decode( Text::encode( $text ) ) ), $length ) );
	}
}
