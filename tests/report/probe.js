// Added to a report by browser.sh. It says on the console what a reader would find.
const say = (...words) => console.info(['found', ...words].join(' ').replace(/\n/g, ' '));

// Presses each button, and opens what it would save as an image of its own.
// A blob gives up its text only later, when the browser may be gone, so the text is kept aside.
const saved = [];
window.Blob = class extends Blob {
  constructor(parts, options) {
    super(parts, options);
    this.source = parts.join('');
  }
};
URL.createObjectURL = (blob) => `#${saved.push(blob) - 1}`;
HTMLAnchorElement.prototype.click = function () {
  saved[this.hash.slice(1)].name = this.download;
};
document.querySelectorAll('figure button').forEach((button) => button.click());

addEventListener('load', () => {
  for (const blob of saved) {
    const image = new DOMParser().parseFromString(blob.source, 'image/svg+xml');
    const sound = !image.querySelector('parsererror') && image.documentElement instanceof SVGElement;
    say(sound ? 'saved' : 'malformed', blob.name);
  }
  for (const svg of document.querySelectorAll('figure > svg')) {
    const frame = svg.getBoundingClientRect();
    const within = (part) => {
      const box = part.getBoundingClientRect();
      return box.left > frame.left - 1 && box.right < frame.right + 1 &&
        box.top > frame.top - 1 && box.bottom < frame.bottom + 1;
    };
    const whole = [...svg.querySelectorAll('text, circle')].every(within);
    say(frame.height > 50 && whole ? 'figure' : 'clipped', svg.parentNode.dataset.name);
  }
  document.querySelectorAll('circle > title').forEach((name) => say('name', name.textContent));
  say('cut edges', document.querySelectorAll('.cut path').length);
  say('scripts', document.scripts.length);
  say('links', document.querySelectorAll('body [src], body [href]').length);
  say('overflow', document.documentElement.scrollWidth > innerWidth);
  say('verdict', document.querySelector('.verdict').textContent);
  say('command', document.querySelector('pre').textContent);
  say('all');
});
