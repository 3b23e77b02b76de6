<?php
/** The two names of Yoast SEO that the plugin relies on, for PHPStan and for tests that run without it. */

// phpcs:disable Generic.Files.OneObjectStructurePerFile -- They stand in for one plugin.

interface WPSEO_Sitemap_Provider {}

class WPSEO_Sitemaps_Router {
	public static function get_base_url( string $page ): string {
		return home_url( "/{$page}" );
	}
}
