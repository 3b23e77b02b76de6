<?php

namespace OForum\Tests\Import;

use OForum\Content\Sanitiser;
use OForum\Import\BbPress\Markup;
use OForum\Tests\ForumTestCase;
use PHPUnit\Framework\Attributes\DataProvider;

final class MarkupTest extends ForumTestCase {
	public static function posts() {
		$link = static fn( $url, $text ) => "<p><a href=\"{$url}\" rel=\"nofollow ugc\">{$text}</a></p>";

		return array(
			'paragraphs'         => array( "One\r\ntwo\r\n\r\nThree", '<p>One<br>two</p><p>Three</p>' ),
			'saved code'         => array( "Try\n<pre><code>if ( \$a &lt; 1 ) {\n\n\techo &quot;\\n&quot;; // `x` https://example.com\n}</code></pre>\nDone", "<p>Try</p><pre><code>if ( \$a &lt; 1 ) {\n\n\techo \"\\n\"; // `x` https://example.com\n}</code></pre><p>Done</p>" ),
			'raw backticks'      => array( "`<img src=x>` and `\$1`\n`a\n<b>`", "<p><code>&lt;img src=x&gt;</code> and <code>\$1</code></p><pre><code>a\n&lt;b&gt;</code></pre>" ),
			'a fence'            => array( "```php\necho 1;\n```", '<pre><code>echo 1;</code></pre>' ),
			'a number as code'   => array( '<code>1</code> <code>0</code>', '<p><code>1</code> <code>0</code></p>' ),
			'one backtick'       => array( 'it`s', '<p>it`s</p>' ),
			'an image'           => array( '<img src="https://example.com/a.png" alt="A &amp; B" />', $link( 'https://example.com/a.png', 'A &amp; B' ) ),
			'an image in a link' => array( '[caption id="1"]<a href="https://example.com/big"><img src="https://example.com/a.png" alt="Cat"></a>[/caption]', $link( 'https://example.com/big', 'Cat' ) ),
			'a smiley'           => array( 'Hi <img class="wp-smiley" src="https://example.com/s.gif" alt=":)">', '<p>Hi :)</p>' ),
			'a video'            => array( '<iframe src="https://example.com/v"></iframe>', $link( 'https://example.com/v', 'https://example.com/v' ) ),
			'a table'            => array( "<table>\n<tr>\n<th>A</th>\n<th>B</th>\n</tr>\n<tr><td>1</td><td>2</td></tr></table>", '<table><tbody><tr><th>A</th><th>B</th></tr><tr><td>1</td><td>2</td></tr></tbody></table>' ),
			'a power'            => array( '10<sup>3</sup>', '<p>10<sup>3</sup></p>' ),
			'a list and a quote' => array( "<ul>\n<li><ins>a</ins></li>\n</ul>\n<blockquote cite=\"x\">b</blockquote>", '<ul><li><u>a</u></li></ul><blockquote><p>b</p></blockquote>' ),
			'blocks and script'  => array( '<!-- wp:paragraph --><p>a<script>alert(1)</script><img src="javascript:alert(1)" alt="b"></p><!-- /wp:paragraph -->', '<p>ab</p>' ),
			'what is no markup'  => array( 'List<String> &lt;em&gt; C:\\new [gallery]', '<p>List&lt;String&gt; &lt;em&gt; C:\\new [gallery]</p>' ),
		);
	}

	#[DataProvider( 'posts' )]
	public function test_a_post_reads_as_it_did( $stored, $expected ) {
		$this->assertSame( $expected, Sanitiser::clean( Markup::convert( $stored ) ) );
	}
}
