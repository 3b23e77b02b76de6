<?php

declare( strict_types=1 );

namespace OForum\Links;

/**
 * Asks another site about one of its pages: by oEmbed where WordPress knows the site, else by reading the page.
 *
 * @internal
 */
final class Lookup {
	private const PAGE_BYTES  = 1024 * 1024;
	private const IMAGE_BYTES = 3 * 1024 * 1024;

	public function __construct( private Fetcher $fetcher ) {}

	/** Null when the site did not answer, and may later. */
	public function of( string $url ): ?Preview {
		return $this->by_oembed( $url ) ?? $this->by_page( $url );
	}

	private function by_oembed( string $url ): ?Preview {
		$answer = $this->fetcher->oembed( $url );
		if ( ! $answer ) {
			return null;
		}
		$preview = Oembed::preview( $answer );
		$picture = $answer['thumbnail_url'] ?? ( 'photo' === ( $answer['type'] ?? '' ) ? $answer['url'] ?? '' : '' );

		$preview->title = '' === $preview->title && '' !== $preview->player_url ? $url : $preview->title;
		$preview->image = $this->thumbnail( $picture );

		return '' === $preview->title ? null : $preview;
	}

	private function by_page( string $url ): ?Preview {
		$response = $this->fetcher->get( $url, 'text/html', self::PAGE_BYTES );
		if ( $response->may_change() ) {
			return null;
		}
		// Who sees one of the forum's own pages can change, so nothing of it is kept.
		$is_ours = str_contains( $response->body, 'oforum-early' ) && str_starts_with( set_url_scheme( $response->url ), set_url_scheme( home_url( '/' ) ) );
		if ( 200 !== $response->status || ! str_contains( $response->type, 'html' ) || $is_ours ) {
			return new Preview();
		}

		$head           = new PageHead( $response->body, $response->type );
		$picture        = $head->image();
		$preview        = new Preview( $head->title(), $head->description() );
		$preview->image = '' === $picture || '' === $preview->title ? '' : $this->thumbnail( \WP_Http::make_absolute_url( $picture, $response->url ) );

		return $preview;
	}

	private function thumbnail( string $url ): string {
		$response = '' === $url || ! Thumbnail::is_possible() ? null : $this->fetcher->get( $url, 'image/*', self::IMAGE_BYTES );

		// One that reached the limit was cut off.
		return 200 === $response?->status && strlen( $response->body ) < self::IMAGE_BYTES ? Thumbnail::of( $response->body ) : '';
	}
}
